"""The form in which the same births arrive changes nothing, notes included."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.properties import grids
from tests.support import assert_same_table

YEARS = range(2000, 2004)
CELL = ["region", "year", "age"]
# Births with no women are noted on the other strata too, and an age is empty only if another stratum has it.
OWN_FAULTS = [
    fault for fault in grids.FAULTS if fault not in (grids.a_year_without_women, grids.an_age_with_nobody)
]


def by_order(births, population=None, **options):
    return tfrsql.indices_by_order(
        births, population, **{"by": ["region"], "accept": grids.AS_GIVEN, **options}
    )


@pytest.fixture(scope="module")
def grid():
    return grids.random_grid("invariance", YEARS, OWN_FAULTS, census_years=[2000])


@pytest.fixture(scope="module")
def expected(grid):
    table = by_order(**grid.tables())
    assert table.patfr.notna().mean() > 0.5 and table.tfr_adj.notna().mean() > 0.2
    return table


def test_the_order_of_rows_and_columns(grid, expected):
    shuffled = {
        name: rows.sample(frac=1, random_state=1).iloc[:, ::-1] for name, rows in grid.tables().items()
    }
    assert_same_table(by_order(**shuffled), expected)


def test_counts_split_into_single_rows(grid, expected):
    tables = grid.tables()
    counts = tables["births"].query("region != 'a_missing_count' and region.notna()")
    registry = counts.loc[counts.index.repeat(counts.births.astype(int))].drop(columns="births")
    regions = counts.region.unique()
    result = by_order(**tables | {"births": registry})
    assert_same_table(*(table[table.region.isin(regions)] for table in (result, expected)))


def test_counts_and_women_split_over_a_column_that_is_no_stratum(grid, expected):
    def halves(rows):
        amount = rows.columns[-1]
        parts = [rows.assign(**{amount: rows[amount] * share, "district": share}) for share in (0.25, 0.75)]
        return pd.concat(parts)

    assert_same_table(by_order(**{name: halves(rows) for name, rows in grid.tables().items()}), expected)


@pytest.mark.parametrize("region", [None, "hazards_of_one", "unknown_ages_and_orders", "70 women an age"])
def test_a_stratum_alone(grid, expected, region):
    alone = by_order(**grid.only(region).tables(), by=[], top_order=5)
    among_others = expected[expected.region.isna() if region is None else expected.region == region]
    assert_same_table(alone, among_others[among_others.year.isin(alone.year)].drop(columns="region"))


def test_two_columns_as_the_strata(grid, expected):
    def split(rows):
        return rows.assign(initial=rows.region.str[0], rest=rows.region.str[1:]).drop(columns="region")

    result = by_order(**{name: split(rows) for name, rows in grid.tables().items()}, by=["initial", "rest"])
    result.insert(0, "region", result.pop("initial") + result.pop("rest"))
    assert_same_table(result, expected)


@pytest.fixture(scope="module")
def clean(grid):
    """One stratum's tables, its births beside their exposure, and its indices."""
    tables = grid.only("ordinary").tables()
    orders = pd.DataFrame({"birth_order": range(1, grids.HIGHEST_ORDER + 1)})
    cells = tables["population"].merge(orders, how="cross").merge(tables["births"], how="left")
    return tables, cells.fillna({"births": 0}), by_order(**tables)


def test_births_and_women_in_one_table(clean):
    tables, cells, expected = clean
    assert_same_table(by_order(cells, census=tables["census"]), expected)


def test_rates_alone(clean):
    tables, cells, expected = clean
    rates = cells[[*CELL, "birth_order"]].assign(rate=cells.births / cells.exposure)
    # Rates do not tell how many births there were, nor therefore how noisy a mean age is.
    figures = ["tfr", "mean_age", "sd_age", "mean_age_change", "patfr", "tfr_suv_n", "tfr_suv_r"]
    assert_same_table(by_order(rates, census=tables["census"])[figures], expected[figures])


def test_dates_in_place_of_years_and_ages(clean):
    tables, _, expected = clean
    counts = tables["births"]
    rows = counts.loc[counts.index.repeat(counts.births.astype(int))].reset_index(drop=True)
    rng = np.random.default_rng(1)
    born = pd.to_datetime(rows.year.astype(str)) + pd.to_timedelta(rng.integers(0, 365, len(rows)), "D")
    born = born.where((born.dt.month != 2) | (born.dt.day != 29), born - pd.Timedelta(days=1))
    birthday = pd.to_datetime({"year": rows.year - rows.age, "month": born.dt.month, "day": born.dt.day})
    # On her birthday, the day after it, or just before the next.
    mother = birthday - pd.to_timedelta(rng.choice([0, 1, 180, 363, 364], len(rows)), "D")
    registry = rows[["region", "birth_order"]].assign(birth_date=born, mother_birth_date=mother)
    assert_same_table(by_order(**tables | {"births": registry}), expected)
