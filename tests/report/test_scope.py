"""With strata, the main charts show a sum only where a sum is right."""

import pandas as pd
import pytest

from tests.support import assert_close
from tfrsql.engine import open_connection
from tfrsql.readers import ReadOptions
from tfrsql.reporting.inputs import read_once
from tfrsql.reporting.scope import choose_scope, indices_with_totals


def cells(region, years=range(2018, 2022), **figures):
    """30 ages, so that 50 births to 1,000 women are a TFR of 1.5."""
    rows = [
        {"region": region, "year": year, "age": age, **figures} for year in years for age in range(15, 45)
    ]
    return pd.DataFrame(rows)


def shown(births, population=None, census=None, index="tfr"):
    arguments = {
        "births": pd.concat(births),
        "population": population and pd.concat(population),
        "census": census and pd.concat(census),
        "by": ["region"],
    }
    with open_connection() as con, read_once(con, arguments, {}, ReadOptions()) as inputs:
        scope = choose_scope(inputs, indices_with_totals(inputs), inputs.run("tfr_check"))
        alone = inputs.run("tfr_indices", **scope.options).set_index("year")[index]
    if scope.total is not None:
        pd.testing.assert_series_equal(scope.total.set_index("year")[index], alone)
    return scope, alone


@pytest.fixture
def women():
    return [cells("North", exposure=1000), cells("South", exposure=1000)]


def test_years_that_a_stratum_lacks_have_no_sum_but_births_of_unknown_region_count(women):
    births = [cells("North", births=50), cells("South", [2018, 2020, 2021], births=70), cells(None, births=4)]
    scope, tfr = shown(births, [women[0], women[1].query("year < 2021")])
    assert list(tfr.index) == [2018, 2020] and "in 2019 and 2021" in scope.limits[0]
    assert "no women for region unknown, with 3.8% of the births" in scope.limits[1]
    assert_close(tfr, [1.86, 1.86])


def test_women_with_no_births_at_all_do_not_halve_the_tfr(women):
    scope, tfr = shown([cells("North", births=50)], women)
    assert scope.name == "North" and "no figure for all groups together" in scope.limits[0]
    assert_close(tfr, [1.5] * 4)


def test_a_year_in_which_a_stratum_lacks_its_older_women_has_no_sum(women):
    births = [cells("North", births=50), cells("South", births=70)]
    scope, tfr = shown(births, [women[0], women[1].query("year != 2019 or age < 35")])
    assert list(tfr.index) == [2018, 2020, 2021] and "in 2019" in scope.limits[0]
    assert_close(tfr, [1.8] * 3)


def test_a_village_without_women_of_one_age_does_not_stop_the_sum(women):
    births = [cells("North", births=50), cells("South", births=70), cells("Village", births=0.1)]
    scope, tfr = shown(births, [*women, cells("Village", exposure=2).query("age != 30")])
    assert (scope.name, scope.limits) == ("all 3 groups together", [])
    assert_close(tfr, [1.8] * 4, 0.001)


def test_a_large_region_left_out_of_the_population_does_not_double_the_tfr(women):
    scope, tfr = shown([cells("North", births=50), cells("South", births=70)], women[:1])
    assert scope.name == "North" and "no figure for all groups together" in scope.limits[0]
    assert_close(tfr, [1.5] * 4)


def test_a_census_of_some_strata_does_not_stand_for_all(women):
    births = [
        cells(region, birth_order=order, births=25) for region in ("North", "South") for order in (1, 2)
    ]

    def counted(region, year, childless):
        return [cells(region, [year], parity=0, women=childless), cells(region, [year], parity=1, women=500)]

    partial, whole = counted("North", 2018, 900), counted("North", 2020, 900) + counted("South", 2020, 100)
    scope, patfr = shown(births, women, partial + whole, "patfr")
    assert scope.limits == ["The census of 2018 lacks some groups, so it is not used for their sum."]
    assert list(patfr.dropna().index) == [2020, 2021]
    assert shown(births, women, partial, "patfr")[1].isna().all()


def test_rates_are_not_summed():
    scope, tfr = shown([cells("North", [2020], rate=0.05), cells("South", rate=0.07)])
    assert scope.name == "South" and "no separate population" in scope.limits[0]
    assert_close(tfr, [2.1] * 4)


def test_a_stratum_that_is_the_total_is_shown_alone(women):
    births = [cells("North", births=50), cells("South", births=70), cells("Utopia", births=120)]
    scope, tfr = shown(births, [*women, cells("Utopia", exposure=2000)])
    assert (scope.name, scope.limits) == ("Utopia", [])
    assert_close(tfr, [1.8] * 4)
