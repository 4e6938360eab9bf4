"""A fault in one label of a column that is summed over, which moves the sum too little to show there."""

import numpy as np
import pandas as pd
import pytest

from tests.annual.tables import registry, run
from tests.support import assert_close


@pytest.fixture(scope="module")
def tables():
    births, women = registry({"a": 9000, "b": 5000, "c": 2600, "d": 1500}, range(2018, 2023))
    return births.groupby(["area", "year", "age"]).size().rename("births").reset_index(), women


def without_figures(births, women):
    found = run("indices", births, women)
    return list(found.year[found.tfr.isna()])


@pytest.mark.parametrize(("table", "column"), [(0, "births"), (1, "exposure")])
def test_a_label_that_loses_a_digit_in_one_year(tables, table, column):
    spoilt = [one.copy() for one in tables]
    spoilt[table].loc[spoilt[table].eval("area == 'b' and year == 2020"), column] //= 10
    assert without_figures(*spoilt) == [2020]


def test_births_under_another_label_for_a_year_are_still_right(tables):
    births, women = tables[0], tables[1].drop(columns="area").groupby(["year", "age"], as_index=False).sum()
    moved = births.assign(
        area=births.area.mask(births.eval("area == 'b' and year == 2020 and age > 24"), "c")
    )
    moved = moved.groupby(["area", "year", "age"], as_index=False).sum()
    assert_close(run("indices", moved, women).tfr, run("indices", births, women).tfr)


def test_a_label_that_is_appended_again_in_another_spelling(tables):
    again = tables[0].query("area == 'd' and year == 2022").assign(area="D ")
    assert without_figures(pd.concat([tables[0], again]), tables[1]) == [2022]


def test_a_part_that_is_named_after_its_whole(tables):
    births, women = tables
    part = women.query("area == 'a'").assign(
        area="a: of which city", exposure=lambda rows: rows.exposure // 3
    )
    assert_close(run("indices", births, pd.concat([women, part])).tfr, run("indices", *tables).tfr)


@pytest.mark.parametrize("parts", [5, 7])
def test_many_equal_parts_of_the_births_are_added(tables, parts):
    births = tables[0].groupby(["year", "age"], as_index=False).births.sum()
    drawn = np.random.default_rng(parts).multinomial(births.births, [1 / parts] * parts)
    split = pd.concat(births.assign(zz=n, births=drawn[:, n]) for n in range(parts))
    assert_close(run("indices", split, tables[1]).tfr, run("indices", births, tables[1]).tfr)
    copies = pd.concat(births.assign(zz=n) for n in range(parts))
    assert without_figures(copies, tables[1]) == list(range(2018, 2023))
