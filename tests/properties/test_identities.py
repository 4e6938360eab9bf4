"""What follows from the formulas, whatever the rates."""

import random

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.properties import grids
from tests.support import assert_close

AGES = np.arange(12, 56)
TOP_ORDER = 5
KEYS = ["region", "year", "birth_order"]


def steady_rates(region, intensities, years):
    """The rates of a population that has always had these intensities, given for each age and order.

    Nobody has two births at one age, so no hazard is capped.
    """
    women, rows = np.eye(TOP_ORDER)[0], []
    for age, at_age in zip(AGES, intensities, strict=True):
        births = women * at_age
        women = women - np.diff(births[:-1], prepend=0, append=0)
        rows += [(region, year, age, order, rate) for year in years for order, rate in enumerate(births, 1)]
    return pd.DataFrame(rows, columns=["region", "year", "age", "birth_order", "rate"])


def life_table_sums(method, **arguments):
    return tfrsql.life_table(**arguments, method=method).groupby(KEYS, dropna=False).births.sum(min_count=1)


@pytest.fixture(scope="module")
def steady():
    """The last of 45 years of constant rates, by when every cohort has been followed from its first age."""
    rng = np.random.default_rng(1)
    schedules = rng.uniform(0, 0.2, (6, AGES.size, TOP_ORDER)) * rng.integers(0, 2, (6, AGES.size, TOP_ORDER))
    rates = pd.concat(steady_rates(*region, range(1970, 2016)) for region in enumerate(schedules))
    arguments = {"births": rates, "by": ["region"], "accept": grids.AS_GIVEN}
    table = tfrsql.indices_by_order(**arguments).set_index(KEYS)
    return table.assign(discrete=life_table_sums("discrete", **arguments)).xs(2014, level="year")


@pytest.mark.parametrize("index", ["tfr_suv_n", "discrete", "tfr_adj", "tfr_suv_n_adj"])
def test_with_constant_rates_the_indices_are_the_tfr(steady, index):
    assert_close(steady[index], steady.tfr)


@pytest.fixture(scope="module")
def uneven():
    faults = [grids.ordinary, grids.hazards_of_one, grids.empty_cells]
    grid = grids.random_grid("identities", range(2000, 2004), faults, census_years=[2000])
    arguments = grid.tables() | {"by": ["region"], "accept": grids.AS_GIVEN}
    table = tfrsql.indices_by_order(**arguments).set_index(KEYS)
    table["discrete"] = life_table_sums("discrete", **arguments).to_numpy()
    table = table.reset_index()
    return table[~table.region.isin(["3 women an age", "70 women an age"])]


def test_the_half_year_table_has_no_fewer_births_than_the_discrete(uneven):
    assert (uneven.tfr_suv_r >= uneven.discrete - 1e-12).all()
    assert (uneven.tfr_suv_r > uneven.discrete + 1e-3).any()


def test_the_two_survival_indices_are_one_at_the_first_order(uneven):
    first = uneven[uneven.birth_order == 1]
    assert_close(first.tfr_suv_r, first.tfr_suv_n)


@pytest.mark.parametrize("index", ["patfr", "tfr_suv_r", "discrete"])
def test_no_more_women_have_an_order_than_had_the_one_before(uneven, index):
    shares = uneven[uneven.birth_order < TOP_ORDER][index].to_numpy().reshape(-1, TOP_ORDER - 1)
    assert (np.diff(shares, prepend=1, append=0) <= 1e-12).all()


@pytest.mark.parametrize("top_order", [2, 8])
def test_with_one_intensity_for_all_parities_patfr_is_its_sum(top_order):
    rng = random.Random(top_order)
    intensities = {age: rng.choice([0, rng.uniform(0, 0.3)]) for age in AGES}
    women = pd.DataFrame(
        [(2020, age, parity, rng.uniform(100, 5000)) for age in AGES for parity in range(top_order)],
        columns=["year", "age", "parity", "exposure"],
    )
    births = women.assign(birth_order=women.parity + 1, births=women.exposure * women.age.map(intensities))
    counts = births[["year", "age", "birth_order", "births"]]
    result = tfrsql.indices(counts, women, top_order=top_order, accept=grids.AS_GIVEN)
    assert_close(result.patfr, sum(intensities.values()))
