"""From rows to cells: what is spread, folded, dropped or left NULL."""

import pandas as pd
import pytest

from tests.by_hand.tables import ask, assert_null, counts, only, stacked, table, women
from tests.support import assert_close

FIVE_YEAR_RATES = table(
    "year age rate",
    *zip([2020] * 7, range(15, 50, 5), [0.02, 0.08, 0.12, 0.09, 0.04, 0.01, 0.001], strict=True),
)
ORDINARY = counts((2020, 25, 1, 300), (2020, 30, 2, 200))


@pytest.mark.parametrize("ages", [range(15, 50, 5), [f"{age}-{age + 4}" for age in range(15, 50, 5)]])
def test_group_width_comes_from_the_ages(con, ages):
    row = only(ask(con, "tfr_indices", FIVE_YEAR_RATES.assign(age=list(ages))))
    assert_close([row.tfr, row.mean_age], [1.805, 10.3475 / 0.361])
    assert_null(row, "tfr_adj patfr births tfr_se", "no birth order")


def test_open_ages_are_single_ages(con):
    ages = ["12-", *map(str, range(13, 55)), "55+"]
    births = table("year age births", (2020, "12-", 2), (2020, "55+", 1))
    assert_close(only(ask(con, "tfr_indices", births, women(ages=ages))).tfr, 0.003)


@pytest.mark.parametrize("marker", [".", ":"])
def test_a_missing_marker_is_not_zero(con, marker):
    rates = FIVE_YEAR_RATES.astype({"rate": str})
    rates.loc[2, "rate"] = marker
    assert_null(only(ask(con, "tfr_indices", rates)), "tfr mean_age", "missing value")


def test_a_sentinel_age_is_spread(con):
    registry = table("year age", (2020, "19"), (2020, "23"), (2020, "99"))
    rates = ask(con, "tfr_rates", registry, women(ages=range(12, 56))).query("births > 0")
    assert rates.age.tolist() == [19, 23]
    assert_close(rates.births, [1.5, 1.5])
    assert "unknown age" in rates.note.iloc[0]


def test_unknown_orders_and_ages_are_spread_and_the_total_stays(con):
    births = stacked(
        order=counts((2020, 25, 1, 60), (2020, 25, 2, 30), (2020, 25, None, 10)),
        own_ages=counts((2020, 20, 1, 30), (2020, 30, 1, 10), (2020, 30, 2, 50), (2020, None, 1, 8)),
        all_ages=counts((2020, 20, 1, 30), (2020, 30, 1, 10), (2020, None, 2, 8)),
        years_orders=counts((2020, 20, 1, 30), (2020, 30, 2, 10), (2020, 35, 99, 4)),
    )
    population = stacked(**dict.fromkeys(births.region.unique(), women()))
    rates = ask(con, "tfr_rates", births, population, by=["region"]).query("births > 0").groupby("region")
    assert_close(rates.get_group("order").rate, [0.2 / 3, 0.1 / 3])
    assert_close(rates.get_group("own_ages").births, [36, 12, 50])
    assert_close(rates.get_group("all_ages").births, [30, 6, 10, 2])
    assert_close(rates.get_group("years_orders").births, [30, 10, 3, 1])


@pytest.mark.parametrize("labels", [("F", "M"), ("Female", "Male"), (2, 1)])
def test_men_are_not_in_the_denominator(con, labels):
    population = pd.concat([women().assign(sex=labels[0]), women(exposure=1050).assign(sex=labels[1])])
    assert_close(only(ask(con, "tfr_indices", counts((2020, 25, 1, 100)), population)).tfr, 0.1)


def test_births_outside_the_womens_ages_fold_in(con):
    births = counts((2020, 14, 1, 1), (2020, 51, 1, 2))
    rates = ask(con, "tfr_rates", births, women()).query("births > 0")
    assert rates.age.tolist() == [15, 49]
    assert_close(rates.rate, [0.001, 0.002])


def test_a_narrowed_range_drops_births_beyond_it(con):
    births = counts((2020, 19, 1, 50), (2020, 25, 1, 300), (2020, 51, 1, 2))
    assert_close(only(ask(con, "tfr_indices", births, women(), min_age=20)).tfr, 0.302)


def test_single_age_births_are_summed_into_groups_of_women(con):
    births = counts((2020, 26, 1, 300), (2020, 29, 1, 200))
    row = only(ask(con, "tfr_indices", births, women(ages=range(15, 50, 5), exposure=5000)))
    assert_close([row.tfr, row.mean_age], [0.5, 27.5])
    assert_null(row, "patfr", "single ages")


def test_the_last_order_in_the_data_is_open(con):
    births = counts((2020, 25, 1, 300), (2020, 25, 2, 200), (2020, 25, 3, 100))
    result = ask(con, "tfr_indices_by_order", births, women())
    assert result.birth_order.tolist() == [1, 2, 3]
    assert "order 3 is the highest given" in result.note[0]
    assert_close(ask(con, "tfr_indices_by_order", births, women(), top_order=2).tfr, [0.3, 0.3])


def test_eight_orders(con):
    births = counts(*[(2020, 25, order, 10 * order) for order in range(1, 10)])
    result = ask(con, "tfr_indices_by_order", births, women(), top_order=8)
    assert_close(result.tfr, [0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.17])


def test_one_bad_stratum_leaves_the_others_alone(con):
    births = stacked(
        good=ORDINARY,
        hole=ORDINARY,
        nobody_at_25=ORDINARY,
        null_count=counts((2020, 25, 1, None), (2020, 30, 2, 200)),
        no_orders=counts((2020, 25, None, 300), (2020, 30, 2, 200)),
    )
    population = stacked(
        good=women(),
        hole=women().query("age != 40"),
        nobody_at_25=women().query("age != 25"),
        null_count=women(),
        no_orders=women(),
        absent=women(),
        hamlet=women(exposure=2),
    )
    result = ask(con, "tfr_indices", births, population, by=["region"])
    figures = {region: only(result, region=region) for region in population.region.unique()}
    assert_close([figures[name].tfr for name in ("good", "hole", "no_orders", "hamlet")], [0.5, 0.5, 0.5, 0])
    assert_null(figures["nobody_at_25"], "tfr", "births at an age with no women")
    assert_null(figures["null_count"], "tfr births", "missing value")
    assert_null(figures["absent"], "tfr", "births missing")
    assert_null(figures["no_orders"], "tfr_adj patfr", "unknown birth order")


def test_a_year_needs_women_from_15_to_44(con):
    assert_null(only(ask(con, "tfr_indices", ORDINARY, women(ages=range(15, 40)))), "tfr", "15 to 44")


def test_births_in_a_stratum_without_women_mark_the_whole_year(con):
    births = pd.concat([ORDINARY.assign(region="north"), ORDINARY.assign(region=None)])
    result = ask(con, "tfr_indices", births, stacked(north=women()), by=["region"])
    assert result.region.isna().tolist() == [False, True]
    assert result.note.str.contains("groups with no women").all()
    assert_close(result.tfr[0], 0.5)


def test_a_stray_year_is_noted_and_makes_no_grid(con):
    result = ask(con, "tfr_indices", pd.concat([ORDINARY, counts((20019, 25, 1, 1))]), women())
    assert_close(only(result).tfr, 0.5)
    assert "no year" in result.note[0]


def test_births_and_exposure_in_one_table(con):
    both = women().merge(table("birth_order births", (1, 20), (2, 10)), how="cross")
    assert_close(only(ask(con, "tfr_indices", both)).tfr, 35 * 0.03)
