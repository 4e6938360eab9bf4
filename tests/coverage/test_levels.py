"""Further columns whose levels overlap, come and go, or are parts of each other."""

import duckdb
import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.coverage.asking import ask
from tests.support import assert_close
from tests.ways_in.country import NATIONAL_BIRTHS, NATIONAL_WOMEN, TFR, table

PROVINCES = {"North": ["a", "b", "c"], "South": ["d", "e"]}


def scaled(rows, amount, column, *levels):
    """The rows once for each level, which is a label, a factor and a condition."""
    return " UNION ALL ".join(
        f"SELECT * REPLACE ({amount} * {factor} AS {amount}), {label} AS {column} FROM ({rows}) WHERE {kept}"
        for label, factor, kept in levels
    )


def of_births(*levels):
    return scaled(NATIONAL_BIRTHS, "births", *levels), NATIONAL_WOMEN


def of_women(*levels):
    return NATIONAL_BIRTHS, scaled(NATIONAL_WOMEN, "exposure", *levels)


def in_districts(rows, amount, draw=lambda rng, expected: rng.poisson(expected)):
    """Each cell, as `draw` makes it, is shared among five districts at random."""
    rng = np.random.default_rng(1)
    shared = rng.multinomial(draw(rng, rows[amount].astype(int)), [0.35, 0.25, 0.2, 0.12, 0.08])
    return pd.concat(rows.assign(region=name, **{amount: shared[:, at]}) for at, name in enumerate("abcde"))


def with_provinces(rows, amount, provinces=PROVINCES):
    keys = [name for name in rows if name not in ("region", amount)]
    sums = (
        rows[rows.region.isin(parts)].groupby(keys, as_index=False)[amount].sum().assign(region=name)
        for name, parts in provinces.items()
    )
    return pd.concat([rows, *sums])


RIGHT = {
    "of which": of_births(
        "kind", ("'Live births'", 1, "TRUE"), ("'of which: outside marriage'", 0.4, "TRUE")
    ),
    "only of which": of_births("kind", ("'davon Jungen'", 0.52, "TRUE"), ("'davon Mädchen'", 0.48, "TRUE")),
    "a city within a region": (
        NATIONAL_BIRTHS,
        "FROM women UNION ALL SELECT 'darunter Z', year, age, 900 FROM women",
    ),
    "female is 1": of_women("female", (1, 1, "TRUE"), (0, 1.04, "TRUE")),
    "is_male is false": of_women("is_male", ("FALSE", 1, "TRUE"), ("TRUE", 1.04, "TRUE")),
    "a region splits": of_women(
        "region", ("'x'", 1, "year < 2021"), ("'y'", 0.3, "year > 2020"), ("'z'", 0.7, "year > 2020")
    ),
}


@pytest.mark.parametrize("name", RIGHT)
def test_the_right_figure_and_no_note_on_levels(name):
    found = ask("indices", *RIGHT[name])
    assert_close(found.tfr, [TFR] * 6)
    assert not found.note.str.contains("levels").any()


@pytest.mark.parametrize("name", ["of which", "female is 1", "is_male is false"])
def test_the_readers_agree(name):
    assert_close(tfrsql.indices(*map(table, RIGHT[name])).tfr, [TFR] * 6)


CHANGING = {
    "women lack a region": (NATIONAL_BIRTHS, "FROM women WHERE region = 'A' OR year <> 2021", [2021]),
    "from then on": (NATIONAL_BIRTHS, "FROM women WHERE region = 'A' OR year < 2023", [2023, 2024]),
    "no girls": (*of_births("child_sex", ("'M'", 0.51, "TRUE"), ("'F'", 0.49, "year <> 2020")), [2020]),
    "no second half": (*of_births("half", ("'H1'", 0.49, "TRUE"), ("'H2'", 0.51, "year < 2024")), [2024]),
    "a census too": (
        *of_women("taken_by", ("'register'", 1, "TRUE"), ("'census'", 0.98, "year = 2021")),
        [2021],
    ),
}


@pytest.mark.parametrize("name", CHANGING)
def test_a_level_that_comes_or_goes_has_no_figures_in_those_years(name):
    births, women, years = CHANGING[name]
    found = ask("indices", births, women)
    assert found.year[found.note.str.contains("in some years only|nearly the same numbers")].tolist() == years
    assert found.year[found.tfr.isna()].tolist() == years


def test_two_concepts_of_the_population_are_not_added():
    found = ask("indices", *of_women("concept", ("'de jure'", 1, "TRUE"), ("'de facto'", 1.04, "TRUE")))
    assert len(found) == 6 and found.tfr.isna().all() and found.note.str.contains("counted twice").all()


def test_provinces_beside_their_districts_have_no_figures():
    districts = in_districts(table(NATIONAL_BIRTHS), "births")
    cases = {
        "districts": districts,
        "round sums": in_districts(table(NATIONAL_BIRTHS), "births", lambda _, expected: expected),
        "two tiers": with_provinces(districts, "births"),
        "three tiers": with_provinces(districts, "births", PROVINCES | {"x": list("ad"), "y": list("bce")}),
        "rounded to threes": districts.assign(births=districts.births // 3 * 3),
        "copies": pd.concat(table(NATIONAL_BIRTHS).assign(region=name) for name in "abcdef"),
    }
    births = pd.concat(rows.assign(kind=name) for name, rows in cases.items())
    women = pd.concat(table(NATIONAL_WOMEN).assign(kind=name) for name in cases)
    found = ask("indices", births, women, by=["kind"])
    noted = found.kind[found.note.str.contains("values of region include others") & found.tfr.isna()]
    assert noted.value_counts().to_dict() == {"two tiers": 6, "three tiers": 6}


def test_provinces_beside_their_districts_have_no_total_and_no_protection():
    births, women = (
        in_districts(table(NATIONAL_BIRTHS), "births"),
        in_districts(table(NATIONAL_WOMEN), "exposure"),
    )
    totals = ask("summary", births, women, by=["region"], totals=True, min_count=10).query("is_total")
    assert_close(totals.births, births.groupby("year").births.sum())
    tiers = with_provinces(births, "births"), with_provinces(women, "exposure")
    with pytest.raises(duckdb.Error, match="provinces are listed beside their districts"):
        ask("summary", *tiers, by=["region"], min_count=10)
    assert ask("summary", *tiers, by=["region"], min_count=10, accept="strata_overlap").tfr.count() == 42
