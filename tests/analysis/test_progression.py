"""Parity progression from a registry."""

import duckdb
import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.engines.comparing import by_macro
from tests.support import assert_close

CHANCES = np.array([0.01, 0.15, 0.25, 0.2, 0.15, 0.12, 0.08, 0.06, 0.04, 0.03, 0.02])
COLUMNS = ["year", "birth_order", "previous_birth_year", "births"]
BY_HAND = [
    *[(2000, 1, None, 100), (2001, 1, None, 200), (2002, 1, None, 100)],
    *[(2000, 2, 2000, 10), (2001, 2, 2000, 40)],
    *[(2002, 2, 2002, 2), (2002, 2, 2001, 60), (2002, 2, 2000, 20), (2002, 2, 1998, 5)],
]


def counts(rows, **strata):
    return pd.DataFrame(rows, columns=COLUMNS).astype({"previous_birth_year": "Int64"}).assign(**strata)


@pytest.fixture(scope="module")
def by_hand():
    last_year_halved = [(*row[:3], row[3] / 2) if row[:2] == (2002, 2) else row for row in BY_HAND]
    cases = {
        "plain": BY_HAND,
        "unknown": [*last_year_halved, (2002, 2, None, 23.5), (2002, 2, 2005, 20)],
        "mostly unknown": [*BY_HAND, (2002, 2, None, 100)],
        "unknown order": [(*row[:3], row[3] * 0.8) for row in BY_HAND]
        + [(2000, None, None, 22), (2001, None, None, 48), (2002, None, None, 37.4)],
        "missing": [*BY_HAND, (2001, 1, None, None)],
        "too many": [*BY_HAND, (2002, 2, 2001, 150)],
        "no mothers": [row for row in BY_HAND if row[:2] != (2001, 1)],
    }
    table = pd.concat(counts(rows, case=case) for case, rows in cases.items())
    return {
        method: by_macro(
            "progression", {"births": table}, by=["case"], method=method, max_duration=2, top_order=3
        )
        .query("parity == 1")
        .set_index(["case", "year"])
        for method in ("henry", "life_table")
    }


@pytest.mark.parametrize("case", ["plain", "unknown", "unknown order"])
def test_both_forms_by_hand(by_hand, case):
    assert_close([result.progression_ratio[case, 2002] for result in by_hand.values()], [0.57, 0.657])


@pytest.mark.parametrize(
    ("case", "year", "reason"),
    [
        ("plain", 2001, "for the 2 years before"),
        ("missing", 2002, "for the 2 years before"),
        ("mostly unknown", 2002, "unknown for most births"),
        ("too many", 2002, "more births than mothers"),
        ("no mothers", 2002, "nobody reached this parity"),
    ],
)
def test_a_ratio_that_the_data_cannot_support(by_hand, case, year, reason):
    row = by_hand["life_table"].loc[case, year]
    assert np.isnan(row.progression_ratio) and np.isnan(row.pdtfr) and reason in row.note


def test_henrys_ratio_may_exceed_one(by_hand):
    row = by_hand["henry"].loc["too many", 2002]
    assert_close(row.progression_ratio, 1.32)
    assert "above 1" in row.note


def simulated(case, growth, last_factor):
    """Expected births up to order 3, with the same chances by duration at both parities."""
    rows, years = [], range(1975, 2021)
    for first in years:
        rows.append((first, 1, None, 1000 * growth ** (first - 2020)))
    for order in (2, 3):
        reached = counts(rows).query("birth_order == @order - 1").groupby("year").births.sum()
        for start, mothers in reached.items():
            for year, chance in zip(range(start, 2021), CHANCES, strict=False):
                born = mothers * chance * (last_factor if year == 2020 else 1)
                rows.append((year, order, start, born))
                mothers -= born
    return counts(rows, case=case, age=25).query("year >= 2000")


@pytest.fixture(scope="module")
def recovered():
    births = pd.concat([simulated("steady", 1, 1), simulated("growing", 1.03, 1), simulated("fall", 1, 0.8)])
    keys = pd.MultiIndex.from_product([births.case.unique(), range(2000, 2021), range(15, 50)])
    women = keys.to_frame(index=False, name=["case", "year", "age"]).assign(exposure=5000.0)
    options = {"by": ["case"], "top_order": 3, "history": "stationary"}
    return births, {
        method: by_macro("progression", {"births": births, "population": women}, method=method, **options)
        .query("year == 2020")
        .set_index(["case", "parity"])
        for method in ("henry", "life_table")
    }


def test_the_known_ratio_is_recovered_however_births_grow(recovered):
    for result in recovered[1].values():
        assert_close(result.progression_ratio[:, 1][["steady", "growing"]], [1 - np.prod(1 - CHANCES)] * 2)


def test_in_the_year_of_a_fall_the_life_table_is_exact_and_henry_overshoots(recovered):
    ratios = [result.progression_ratio["fall", 1] for result in recovered[1].values()]
    assert_close(ratios, [0.8 * (1 - np.prod(1 - CHANCES)), 1 - np.prod(1 - 0.8 * CHANCES)])


def test_with_steady_births_pdtfr_is_the_tfr(recovered):
    births, results = recovered
    tfr = births.query("case == 'steady' and year == 2020").births.sum() / 5000
    assert_close(
        [results["henry"].progression_ratio["steady", 0], results["henry"].pdtfr["steady", 2]], [0.2, tfr]
    )
    table = results["life_table"].loc["steady"]
    assert_close([table.progression_ratio[0], *table.pdtfr], [0.2, tfr, tfr, tfr])


@pytest.fixture(scope="module")
def registry(data):
    """The DHS model data's births, with every way of telling the previous one."""
    rows = pd.read_csv(data / "dhs_model" / "births.csv").sort_values(["caseid", "bord"])
    month = (rows.b3 - 1 - 840).to_numpy().astype("datetime64[M]")
    rows = rows.assign(birth_date=month, birth_order=rows.bord, mother_id=rows.caseid)
    mothers = rows.groupby("caseid")
    rows = rows.assign(
        previous_birth_date=mothers.birth_date.shift(), months_since_previous=mothers.b3.diff()
    )
    return rows.fillna({"months_since_previous": 888}).sample(frac=1, random_state=1)


@pytest.mark.parametrize("link", ["previous_birth_date", "months_since_previous", "mother_id"])
def test_each_way_to_the_previous_birth_gives_the_same_ratios(registry, link):
    """The registry begins in 2003, after many of the mothers' earlier births."""
    births = registry.query("birth_date >= '2003-01-01'")[["birth_date", "birth_order", link]]
    result = by_macro("progression", {"births": births}).query("year == 2013")
    assert_close(result.progression_ratio[1:], [0.911214, 0.863210, 0.835646, 0.776867], 1e-6)
    assert "first births need a population" in result.note.iloc[0] and result.pdtfr.isna().all()


def test_the_function_maps_columns_and_needs_no_age(registry):
    births = registry.assign(birth_order=registry.birth_order.clip(upper=5))[
        ["birth_date", "birth_order", "caseid"]
    ]
    result = tfrsql.progression(births, method="henry", columns={"mother_id": "caseid"}).set_index("year")
    assert_close(result.progression_ratio[2013][1:], [0.802437, 0.744886, 0.659361, 0.670364], 1e-6)
    assert result.progression_ratio[2015].isna().all() and "only part of" in result.note[2015].iloc[1]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"previous_birth_year": "other"}, "no column previous_birth_date"),
        ({"previous_birth_year": "months_since_previous"}, "needs the month of each birth"),
        ({"birth_order": "other"}, "no birth has a birth_order"),
        ({"births": "rate"}, "holds rates"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(duckdb.Error, match=message):
        by_macro("progression", {"births": counts(BY_HAND).rename(columns=change)})


def test_a_spoiled_year_reaches_the_years_that_follow_its_mothers():
    rows = [(year, 1, None, 1200) for year in range(2000, 2008)]
    rows += [(year, 2, year - 1, 600) for year in range(2000, 2008)]
    clean = (
        counts(rows).merge(pd.DataFrame({"month": range(1, 13)}), how="cross").eval("births = births / 12")
    )
    cases = {
        "clean": clean,
        "hole": clean.query("year != 2003 or month < 4 or month > 9"),
        "twice": pd.concat([clean, clean.query("year == 2003")]),
    }
    births = pd.concat(table.assign(case=name) for name, table in cases.items())
    found = by_macro("progression", {"births": births}, by=["case"], max_duration=2)
    found = found.query("parity == 1 and year > 2001").set_index(["case", "year"])
    assert found.progression_ratio["clean"].notna().all()
    assert found.progression_ratio["hole"].isna().tolist() == [False, True, True, True, False, False]
    assert found.note["hole", 2003] == "no births in some months: add them, or accept missing_months"
    stepped = found.index[found.note.str.contains("leap or drop by over half", na=False)]
    assert (
        {case for case, _ in stepped} == {"twice"}
        and ("twice", 2003) in stepped
        and ("twice", 2005) in stepped
    )
