"""Totals, the unknown stratum and rolling pools."""

import duckdb
import pandas as pd
import pytest

from tests.annual.tables import grid, registry, run
from tests.support import assert_close, assert_same_table


@pytest.fixture(scope="module")
def country():
    births, women = registry({"a": 2500, "b": 900, "c": 4, None: 200}, range(2018, 2022))
    births.loc[::41, "age"] = None
    births.loc[::37, "birth_order"] = None
    return births.drop(columns=["child_sex", "plurality"]), women


def test_the_total_is_the_run_without_by_and_spreading_keeps_every_birth(country):
    alone = run("indices", *country, history="stationary")
    found = run("indices", *country, history="stationary", by=["area"], totals=True, spread_unknown=True)
    total, areas = found[found.is_total], found[~found.is_total]
    assert alone.patfr.notna().all() and total.area.isna().all()
    assert_same_table(total.drop(columns=["area", "is_total"]), alone)
    assert (
        list(areas.area.unique()) == ["a", "b", "c"]
        and areas.note.str.contains("spread from the unknown").all()
    )
    assert_close(areas.groupby("year").births.sum(), [3604] * 4, 1e-6)
    assert list(total.births) == [3604] * 4


def test_unknown_births_go_by_order_then_age_then_year():
    births = pd.DataFrame(
        [
            *[("a", 20, 1, 30), ("b", 20, 1, 10), ("a", 25, 1, 10), ("b", 25, 1, 40), ("b", 20, 2, 10)],
            *[(None, 20, 1, 4), (None, 25, 2, 10), (None, 30, 1, 100)],
        ],
        columns=["area", "age", "birth_order", "births"],
    ).assign(year=2020)
    women = grid(area="ab", year=[2020], age=range(15, 45), exposure=[100])
    found = run("indices_by_order", births, women, by=["area"], spread_unknown=True)
    assert_close(found.births, [40 + 3 + 40, 2, 50 + 1 + 60, 10 + 8])


def test_a_total_that_would_be_wrong_is_null_with_the_reason():
    years = range(2016, 2022)
    births = grid(area=["a", "b", None], year=years, age=range(15, 45), births=[20])
    women = grid(area="ab", year=years, age=range(15, 45), exposure=[500.0])
    births = births.query("not (area == 'b' and year == 2017)").astype({"births": float})
    women = women.query("not (area == 'b' and (year == 2018 or (year == 2019 and age > 35)))")
    births.loc[(births.area == "a") & (births.year == 2020) & (births.age == 30), "births"] = None
    total = run("indices", births, women, by=["area"], totals=True).query("is_total").set_index("year")
    assert_close(total.tfr.dropna(), [1.8, 1.8])
    reasons = {2017: "lacks this period", 2018: "set an unknown", 2019: "at some ages", 2020: "missing value"}
    for year, reason in reasons.items():
        assert pd.isna(total.tfr[year]) and reason in total.note[year]
    assert pd.isna(total.births[2017]) and total.births[2018] == 1800


def test_the_parts_of_the_uk_give_its_tfr(countries):
    births, women = (table[table.code.isin(["GBRTENW", "GBR_SCO", "GBR_NIR"])] for table in countries)
    assert_close(
        run("indices", births, women, by=["code"], totals=True).query("is_total").tfr, [1.764639], 1e-6
    )


def test_rolling_pools_are_the_fixed_pools_of_every_start(usa):
    births, women = (table.query("year != 1950") for table in usa)
    rolling = run("indices", births, women, pool_years=3, rolling=True).set_index("year", drop=False)
    fixed = run("indices", births, women, pool_years=3, pool_from=1999).query("1954 <= year <= 2005")
    assert fixed.tfr_suv_n_adj.notna().any()
    assert_same_table(rolling.loc[fixed.year], fixed)
    assert_close(rolling.tfr[1999], 2.030787, 1e-6)
    lacking = rolling[rolling.tfr.isna()]
    assert (
        list(lacking.last_year) == [1933, 1934, 1951, 1952]
        and lacking.note.str.contains("pooled years are missing").all()
    )


_CELLS = grid(area="abc", year=[2020], age=range(15, 45))
_WITH_NATION = _CELLS.assign(births=_CELLS.area.map({"a": 10, "b": 20, "c": 30})).eval(
    "exposure = 20 * births"
)


@pytest.mark.parametrize(
    ("births", "options", "message"),
    [
        (_CELLS.assign(rate=0.05), {"totals": True}, "totals needs counts"),
        (_WITH_NATION, {"min_count": 5}, "may be their total"),
        (_WITH_NATION, {"rolling": True, "pool_years": 2, "min_count": 5}, "cannot be protected"),
    ],
)
def test_what_cannot_be_done_is_refused(births, options, message):
    with pytest.raises(duckdb.Error, match=message):
        run("indices", births, by=["area"], **options)


@pytest.mark.parametrize("has_women", [True, False])
def test_births_that_may_count_twice_are_not_shown(has_women):
    births, women = registry({"a": 4000, "b": 3000}, [2020])
    counts = births.groupby(["area", "year", "age"]).size().rename("births").reset_index()
    counts = pd.concat([counts.assign(zz="p"), counts.query("area == 'a'").assign(zz="q")])
    found = run("summary", counts, women if has_women else None, by=["area"], totals=True)
    assert list(found.births.fillna(-1)) == [-1, 3000, -1] and "zz" in found.note[0]
    assert list(found.mean_age_of_mothers.notna()) == [False, True, False]
