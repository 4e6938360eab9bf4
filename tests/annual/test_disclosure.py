"""What min_count hides, and that nothing hidden follows from the rest."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import grid, registry, run
from tests.support import assert_close

AGES = [18, 22, 27, 32, 37, 42]
# One age stands for each group.
SPARSE = "ages_cut_short, ages_end_abruptly, ages_without_births, rates_step, implausible_tfr"


def test_the_countries_of_2005(countries):
    """Two years hold the two sizes."""
    births, women = countries
    births = (
        births.groupby(["code", births.age.clip(15, 40) // 5 * 5 + 2], as_index=True)
        .births.sum()
        .reset_index()
    )
    births = pd.concat([births.assign(year=size, births=births.births // size) for size in (100, 1000)])
    women = pd.concat([women.assign(year=size, exposure=women.exposure / size) for size in (100, 1000)])
    found = run("summary", births, women, by=["code"], min_count=10, accept=SPARSE)
    assert found[found.births.isna()][["code", "year"]].values.tolist() == [["EST", 1000], ["ISL", 1000]]
    assert found.mean_age.isna().groupby(found.year).sum().to_dict() == {100: 8, 1000: 23}
    assert (found.note[found.mean_age.isna()] == "hidden").all()
    assert_close(found.tfr.dropna(), found.tfr.dropna().round(2), 1e-12)


def test_no_hidden_count_lies_in_the_span_of_the_shown_ones():
    """Each year is a random table of four areas by six age groups."""
    rng, years = np.random.default_rng(16), range(1800, 2100)
    births = grid(year=years, area="abcd", age=AGES)
    births["births"] = rng.poisson(np.repeat(rng.choice([0.4, 5, 12, 40], len(births) // 6), 6))
    sizes = np.repeat(rng.uniform(50, 150, len(births) // 6), 30)
    women = grid(year=years, area="abcd", age=range(15, 45)).assign(exposure=sizes)
    options = {"by": ["area"], "totals": True, "min_count": 4, "accept": SPARSE}
    cells, rows = run("breakdown", births, women, **options), run("indices", births, women, **options)
    areas = np.vstack([np.eye(4), np.ones(4)])
    figures = np.vstack([np.kron(areas, np.eye(6)), np.kron(areas, np.ones(6))])
    hidden = 0
    for year, counts in births.groupby("year").births:
        given = np.concatenate([cells.births[cells.year == year], rows.births[rows.year == year]])
        is_shown = ~np.isnan(given)
        assert list(given[is_shown]) == list((figures @ counts)[is_shown])
        assert (given[is_shown] >= 4).all()
        known = figures[is_shown]
        unexplained = figures[~is_shown] - figures[~is_shown] @ np.linalg.pinv(known) @ known
        assert (np.abs(unexplained).max(axis=1) > 1e-6).all(), year
        hidden += (~is_shown).sum()
    assert 0.2 < hidden / (len(years) * len(figures)) < 0.8


@pytest.fixture(scope="module")
def country():
    """Area b has just two fifth births in 2020, and c is the smallest."""
    births, women = registry({"a": 12_000, "b": 10_000, "c": 8000}, range(2017, 2023))
    fifth = births.query("area == 'b' and year == 2020 and birth_order == 5").index
    births.loc[fifth[2:], "birth_order"] = 4
    return births.assign(weight=np.where(births.index.isin(fifth[:2]), 100.0, 1.0)), women


def test_indices_go_with_the_orders_of_every_year_that_they_use(country):
    """Weights do not make two births many."""
    found = run("indices", *country, by=["area"], totals=True, min_count=10, history="stationary")
    found = found.query("2018 <= year <= 2021").assign(area=found.area.fillna("all"))

    def lacking(column):
        return sorted(map(tuple, found[found[column].isna()][["area", "year"]].values))

    assert lacking("patfr") == lacking("parity_effect") == [("b", 2020), ("c", 2020)]
    assert lacking("tfr_adj") == lacking("genuine_bias") == [(a, y) for a in "bc" for y in (2019, 2020, 2021)]
    assert lacking("tfr") == lacking("mean_age") == []
    assert ((found.note == "hidden") == found.tfr_adj.isna()).all()


def test_a_job_that_cannot_protect_refuses(country):
    with pytest.raises(tfrsql.TfrsqlError, match="no option min_count"):
        tfrsql.indices(*country, per_order=True, min_count=5)
