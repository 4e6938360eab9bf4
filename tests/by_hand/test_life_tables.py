"""Two ages in two years: few enough to work every hazard and life table with a pencil.

         first   second   third and later      births to 1,000 women
2000, 15   200       50
2001, 15   100
2001, 16   400       60      10
"""

import pytest

from tests.by_hand.tables import ask, assert_null, counts, only, table, women
from tests.support import assert_close

BIRTHS = counts(
    (2000, 15, 1, 200),
    (2000, 15, 2, 50),
    (2001, 15, 1, 100),
    (2001, 16, 1, 400),
    (2001, 16, 2, 60),
    (2001, 16, 3, 10),
)
WOMEN = women([2000, 2001], [15, 16])
AGES = {"min_age": 15, "max_age": 16}
# At 16, q is 1/2 for first births and 6/35 for second ones; 9/10 arrive childless and 1/10 with one child.
SECOND_BIRTHS = (0.1 - 0.1 * 3 / 35 + 0.9 / 4) * 0.06 / 0.32
THIRD_BIRTHS = 0.1 * 3 / 35 * 0.01 / 0.08


def in_2001(con, macro, **options):
    return ask(con, macro, BIRTHS, WOMEN, **AGES, **options).query("year == 2001")


def test_hazards_follow_the_cohort(con):
    at_16 = in_2001(con, "tfr_hazards").query("age == 16")
    closed = at_16.head(2)
    assert_close(closed.share_below, [0.8, 0.95])
    assert_close(at_16.share_at, [0.8, 0.15, 0.05])
    assert_close(closed.hazard_n, [0.4 / 0.8, 0.06 / 0.95])
    assert_close(closed.hazard_r, [0.4 / 0.8, 0.06 / 0.15])
    assert_close(at_16.intensity, [0.4 / 0.6, 0.06 / 0.32, 0.01 / 0.08])
    assert_close(closed.survival, [0.9 * 0.5, 1 - 0.06 / 0.95])
    assert at_16.iloc[2][["hazard_n", "hazard_r"]].isna().all()


def test_indices_by_order(con):
    result = ask(con, "tfr_indices_by_order", BIRTHS, WOMEN, **AGES)
    later = result.query("year == 2001")
    assert_close(later.tfr, [0.5, 0.06, 0.01])
    assert_close(later.tfr_se, [500**0.5 / 1000, 60**0.5 / 1000, 10**0.5 / 1000])
    assert_close(later.mean_age, [16.3, 16.5, 16.5])
    assert_close(later.sd_age, [0.4, 0, 0])
    assert_close(later.tfr_suv_n, [1 - 0.9 * 0.5, 0.06 / 0.95, 0.01])
    assert_close(later.tfr_suv_r, [0.55, (0.1 / 2 + 0.55 / 2) * 0.4, 0.01])
    assert_close(later.patfr, [0.55, SECOND_BIRTHS, THIRD_BIRTHS])
    assert_close(later.spurious_bias, later.tfr_suv_n - later.tfr)
    assert_close(later.parity_effect, later.patfr - later.tfr)
    assert_null(only(result, year=2000, birth_order=1), "patfr tfr_suv_n tfr_suv_r", "give a census")


@pytest.mark.parametrize(
    ("method", "at_risk", "born"),
    [
        ("linear", 0.1 - 0.1 * 3 / 35 + 0.9 / 4, SECOND_BIRTHS),
        ("discrete", 0.1, 0.04),
        ("half_year", 0.325, 0.13),
    ],
)
def test_second_births_in_each_life_table(con, method, at_risk, born):
    row = only(in_2001(con, "tfr_life_table", method=method), age=16, birth_order=2)
    assert_close([row.at_risk, row.births, row.cumulative], [at_risk, born, born])


def test_parity_distribution(con):
    result = in_2001(con, "tfr_parity_distribution")
    assert_close(result.share, [0.45, 0.55 - SECOND_BIRTHS, SECOND_BIRTHS])
    assert_close(result.progression_ratio.head(2), [0.55, SECOND_BIRTHS / 0.55])
    assert result.is_open.tolist() == [False, False, True]


def test_a_census_leaves_out_women_of_unknown_parity(con):
    census = table("year age parity women", (2000, 16, 0, 20), (2000, 16, 1, 70), (2000, 16, None, 10))
    result = ask(con, "tfr_hazards", BIRTHS, WOMEN, census=census, **AGES)
    assert_close(only(result, year=2000, age=16, birth_order=1).share_below, 20 / 90)


def test_parity_in_the_population_gives_the_shares_at_mid_age(con):
    population = table(
        "year age parity exposure",
        *[(2001, age, parity, number) for age in (15, 16) for parity, number in enumerate([500, 510, -10])],
    )
    result = ask(con, "tfr_hazards", BIRTHS.query("year == 2001"), population, **AGES)
    first, third = (only(result, age=16, birth_order=order) for order in (1, 3))
    assert_close([first.rate, first.intensity], [0.4, 0.4 / (500 / 1010)])
    # The negative cell counts towards all women, and as nobody at risk.
    assert_close(third.intensity, 0)


def test_a_stationary_history_takes_the_years_own_rates(con):
    row = only(
        ask(
            con, "tfr_indices", BIRTHS.query("year == 2001"), WOMEN, history="stationary", top_order=2, **AGES
        )
    )
    assert_close(row.tfr_suv_n, 1 - 0.9 * (1 - 0.4 / 0.9) + 0.07)
    assert_null(row, "spurious_bias", "the first year's rates also held")
