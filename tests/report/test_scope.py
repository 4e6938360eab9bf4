"""With strata, the main charts show a sum only where a sum is right."""

import pandas as pd
import pytest

from tests.support import assert_close
from tfrsql.engine import open_connection
from tfrsql.readers import ReadOptions
from tfrsql.reporting.inputs import read_once
from tfrsql.reporting.scope import choose_scope


def cells(region, years=range(2018, 2022), **figures):
    """30 ages, so that 50 births to 1,000 women are a TFR of 1.5."""
    rows = [
        {"region": region, "year": year, "age": age, **figures} for year in years for age in range(15, 45)
    ]
    return pd.DataFrame(rows)


def shown(births, population=None):
    arguments = {
        "births": pd.concat(births),
        "population": population and pd.concat(population),
        "by": ["region"],
    }
    with open_connection() as con, read_once(con, arguments, {}, ReadOptions()) as inputs:
        scope = choose_scope(inputs, inputs.run("tfr_indices"), inputs.run("tfr_check"))
        return scope, inputs.run("tfr_indices", **scope.options).set_index("year").tfr


@pytest.fixture
def women():
    return [cells("North", exposure=1000), cells("South", exposure=1000)]


def test_years_that_a_stratum_lacks_have_no_sum_but_births_of_unknown_region_count(women):
    births = [cells("North", births=50), cells("South", [2018, 2020, 2021], births=70), cells(None, births=4)]
    scope, tfr = shown(births, [women[0], women[1].query("year < 2021")])
    assert list(tfr.index) == [2018, 2020] and "in 2019 and 2021" in scope.limit
    assert_close(tfr, [1.86, 1.86])


def test_women_with_no_births_at_all_do_not_halve_the_tfr(women):
    scope, tfr = shown([cells("North", births=50)], women)
    assert scope.name == "North" and "no figure for all strata together" in scope.limit
    assert_close(tfr, [1.5] * 4)


def test_rates_are_not_summed():
    scope, tfr = shown([cells("North", [2020], rate=0.05), cells("South", rate=0.07)])
    assert scope.name == "South" and "no separate population" in scope.limit
    assert_close(tfr, [2.1] * 4)


def test_a_stratum_that_is_the_total_is_shown_alone(women):
    births = [cells("North", births=50), cells("South", births=70), cells("Utopia", births=120)]
    scope, tfr = shown(births, [*women, cells("Utopia", exposure=2000)])
    assert (scope.name, scope.limit) == ("Utopia", None)
    assert_close(tfr, [1.8] * 4)
