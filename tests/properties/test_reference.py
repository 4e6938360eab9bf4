"""The SQL against the plain-Python reference, figure by figure and NULL by NULL.

Set GRID_SEED to any text for other grids.
"""

import os
from functools import cache
from math import isnan, nan

import pandas as pd
import pytest

import tfrsql
from tests.properties import grids
from tests.properties.reference.indices import SUMMED, solve

TOTALS = ["tfr", "tfr_se", "mean_age", *SUMMED]
BY_ORDER = [*TOTALS, "sd_age", "mean_age_change"]
HAZARDS = ["rate", "share_below", "share_at", "hazard_n", "hazard_r", "intensity"]
CELL = ["region", "year", "age", "birth_order"]
SEED = os.environ.get("GRID_SEED", "")
# The closed form of this table lets a trace of women through a hazard of 1.
WIDER = {"tfr_suv_r": 1e-5}
SHORT, LONG = range(2000, 2007), range(1980, 2016)
FEW_FAULTS = [grids.hazards_of_one, grids.a_missing_count, grids.a_missing_year]

CASES = {
    "defaults": ({"years": SHORT}, {}),
    "a long series": ({"years": LONG, "faults": FEW_FAULTS}, {"top_order": 3}),
    "a census": ({"years": SHORT, "census_years": [2001]}, {}),
    "two censuses and a gap": (
        {"years": [2000, 2001, 2002, 2004, 2005, 2006], "census_years": [2000, 2005]},
        {},
    ),
    "stationary": ({"years": SHORT}, {"history": "stationary"}),
    "stationary, long": (
        {"years": range(1980, 2022), "faults": FEW_FAULTS},
        {"history": "stationary", "top_order": 2},
    ),
    "trailing": ({"years": SHORT, "census_years": [2000]}, {"tempo": "trailing", "top_order": 4}),
    "a wide span": (
        {"years": SHORT},
        {"tempo_span": 2, "mean_age_digits": 2, "history": "stationary", "top_order": 6},
    ),
    "women of 15-49": ({"years": SHORT, "ages": range(15, 50)}, {"history": "stationary", "top_order": 7}),
    "folded ages": ({"years": SHORT, "census_years": [2000]}, {"min_age": 15, "max_age": 44, "top_order": 8}),
    "dropped ages": ({"years": SHORT}, {"min_age": 20, "max_age": 39, "history": "stationary"}),
    "five-year groups": ({"years": SHORT, "ages": range(10, 55), "reshape": grids.women_in_fives}, {}),
    "women by parity": (
        {"years": SHORT, "census_years": [2000, 2003], "reshape": grids.parity_in_the_population},
        {},
    ),
    "pooled years": ({"years": range(2000, 2010), "census_years": [2000]}, {"pool_years": 3}),
}


def differences(result, expected, keys, columns, tolerance=1e-9):
    """Where the two differ. A row that one side lacks counts as NULL throughout."""
    rows = result.astype(object).where(result.notna(), None).to_dict("records")
    actual = {tuple(row[name] for name in keys): row for row in rows}
    assert len(actual) == len(rows) > 0
    found = []
    for key in sorted(actual.keys() | expected.keys(), key=str):
        for column in columns:
            ours, theirs = actual.get(key, {}).get(column), expected.get(key, {}).get(column, nan)
            if isnan(theirs) if ours is None else abs(ours - theirs) <= WIDER.get(column, tolerance):
                continue
            found.append((*key, column, ours, theirs))
    return pd.DataFrame(found, columns=[*keys, "column", "sql", "reference"])


def assert_agrees(*arguments, **options):
    found = differences(*arguments, **options)
    is_same = found.empty
    assert is_same, f"{len(found)} figures differ:\n{found.head(12).to_string()}"


@cache
def solved(case):
    """The arguments of a call, and the reference's answers."""
    shape, options = CASES[case]
    grid = grids.random_grid(f"{SEED}{case}", **shape)
    return grid.tables() | options | {"by": ["region"], "accept": grids.AS_GIVEN}, solve(
        **vars(grid), **options
    )


@pytest.mark.parametrize("case", CASES)
def test_indices_by_order(case):
    arguments, answers = solved(case)
    result = tfrsql.indices_by_order(**arguments)
    assert_agrees(result, answers.by_order, ["region", "year", "birth_order"], BY_ORDER)


@pytest.mark.parametrize("case", ["defaults", "a census", "stationary", "five-year groups", "pooled years"])
def test_indices_with_a_note_for_each_null(case):
    arguments, answers = solved(case)
    result = tfrsql.indices(**arguments)
    assert_agrees(result, answers.totals, ["region", "year"], TOTALS)
    assert result.note[result[TOTALS].isna().any(axis="columns")].notna().all()


@pytest.mark.parametrize("case", ["a long series", "two censuses and a gap", "a wide span", "dropped ages"])
def test_hazards(case):
    arguments, answers = solved(case)
    assert_agrees(tfrsql.hazards(**arguments), answers.hazards, CELL, HAZARDS)


@pytest.mark.parametrize("method", ["linear", "discrete", "half_year"])
def test_life_tables(method):
    arguments, answers = solved("a census")
    result = tfrsql.life_table(**arguments, method=method)
    tolerance = 1e-9 if method == "linear" else WIDER["tfr_suv_r"]
    assert_agrees(result, answers.life_tables[method], CELL, ["births", "cumulative"], tolerance)
