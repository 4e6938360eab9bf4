"""Months, quarters and pooled years."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.small_country import changed, counts, women
from tests.support import assert_close
from tfrsql.simulation import tables
from tfrsql.simulation.scenario import Scenario


@pytest.fixture(scope="module")
def registry(tmp_path_factory):
    """Five simulated years, two of them leap years."""
    paths = tfrsql.simulate(tmp_path_factory.mktemp("registry"), births_per_year=60_000, regions=1, years=5)
    return paths["births"], paths["women"]


@pytest.mark.parametrize(("period", "months"), [("month", 1), ("quarter", 3)])
def test_the_parts_of_a_year_weighted_by_their_lengths_average_to_it(registry, period, months):
    parts = tfrsql.indices(*registry, period=period)
    assert len(parts) == 5 * 12 // months
    first_days = pd.to_datetime({"year": parts.year, "month": (parts[period] - 1) * months + 1, "day": 1})
    days = (first_days + pd.DateOffset(months=months) - first_days).dt.days
    averaged = (parts.tfr * days).groupby(parts.year).sum(min_count=12 // months) / days.groupby(
        parts.year
    ).sum()
    assert_close(averaged, tfrsql.indices(*registry).tfr)


@pytest.mark.parametrize(("period", "ended"), [("month", 5), ("quarter", 1)])
def test_the_current_year_has_its_whole_periods(registry, period, ended):
    read = tfrsql.ReadOptions(where="birth_date < DATE '2024-06-12'")
    so_far, whole = (
        tfrsql.indices(*registry, period=period, read=reading).query("year == 2024")
        for reading in (read, None)
    )
    assert_close(so_far.tfr[:ended], whole.tfr[:ended])
    assert len(so_far) == ended + 1
    assert pd.isna(so_far.tfr.iloc[-1]) and f"only part of the {period}" in so_far.note.iloc[-1]


def postponed(years, months):
    """First births of a TFR of 0.8, whose mean age rises by 0.2 a year and swings with the seasons."""
    cells = pd.MultiIndex.from_product([years, months, range(15, 50)], names=["year", "month", "age"])
    cells = cells.to_frame(index=False)
    mean_age = 30 + 0.2 * (cells.year - 2000 + cells.month / 12) + 0.5 * np.sin(cells.month)
    density = np.exp(-(((cells.age + 0.5 - mean_age) / 2) ** 2) / 2) / (2 * np.sqrt(2 * np.pi))
    return cells.assign(birth_order=1, rate=0.8 * density)


def test_a_months_change_in_mean_age_is_by_the_year_and_free_of_the_seasons():
    result = tfrsql.indices(postponed(range(2000, 2003), range(1, 13)), period="month", per_order=True)
    inner = result.query("year == 2001 and birth_order == 1")
    assert_close(inner.mean_age_change, [0.2] * 12)
    assert_close(inner.tfr_adj, [1] * 12)


def test_a_pools_change_in_mean_age_is_by_the_year():
    result = tfrsql.indices(postponed(range(2000, 2009), [6]), pool_years=3, per_order=True)
    assert_close(result.query("year == 2003 and birth_order == 1")[["mean_age_change", "tfr_adj"]], [0.2, 1])


def test_a_pool_sums_births_and_women_and_needs_all_its_years():
    population = changed(women(), "year == 2002", exposure=30_000.0)
    result = tfrsql.indices(counts(), population, pool_years=2, pool_from=2001, accept="rates_step")
    assert result[["year", "last_year"]].to_numpy().tolist() == [
        [year, year + 1] for year in range(1999, 2006, 2)
    ]
    yearly = counts([2000]).births.sum()
    assert_close(result.tfr[1:3], [2 * yearly / 40_000, yearly / 10_000])
    assert (
        result.tfr[[0, 3]].isna().all() and result.note[[0, 3]].str.contains("pooled years are missing").all()
    )


def test_pooled_years_recover_the_tempo_effect_in_towns_too_small_for_single_years():
    """200 simulated towns of 150 births a year, in 2010-14, when births move 0.2 years later each year."""
    scenario = Scenario(births_per_year=200 * 150, regions=200)
    births = tables.counts(scenario).query("2005 <= year < 2020")
    truth = tables.truth(scenario).query("2010 <= year < 2015").groupby("region")[["cfr", "tfr"]].mean()
    assert tfrsql.indices(births, by=["region"]).tfr_adj.isna().all()

    pooled = tfrsql.indices(births, by=["region"], pool_years=5).query("year == 2010").set_index("region")
    found = pooled.tfr_adj - pooled.tfr
    known = (truth.cfr - truth.tfr).mean()
    assert_close(found.mean(skipna=False), known, 0.01)
    # The figures in docs/small-numbers.md.
    assert_close([known, found.mean(), found.std()], [0.360, 0.362, 0.068], 0.0005)
