"""The mean age split into timing and order weights."""

import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close, assert_same_table

# Each order's births lie at one age: {year: [(age, rate) for each order]}.
CASES = {
    "both": {2000: [(20, 0.5), (30, 0.5)], 2001: [(21, 0.6), (32, 0.2)], 2003: [(22, 0.6), (33, 0.2)]},
    "vanishing": {2000: [(20, 0.5), (30, 0.5)], 2001: [(21, 0.5), (30, 0)], 2003: [(21, 0.5), (30, 0)]},
}
RATES = pd.DataFrame(
    [
        (case, year, age, order, rate * (age == at_age))
        for case, years in CASES.items()
        for year, orders in years.items()
        for order, (at_age, rate) in enumerate(orders, 1)
        for age in range(15, 50)
    ],
    columns=["case", "year", "age", "birth_order", "rate"],
)
EFFECTS = ["change", "timing_effect", "weights_effect"]


@pytest.fixture(scope="module")
def totals():
    return tfrsql.mean_age_decomposition(RATES, by=["case"]).set_index(["case", "year"])


def test_the_change_splits_into_timing_and_weights(totals):
    # Mid-point weights are 5/8 and 3/8. A quarter of the weight moves from age 31.5 to age 21.
    assert_close(totals.loc["both", 2001][["from_year", "from_mean_age", "mean_age"]], [2000, 25.5, 24.25])
    assert_close(totals.loc["both", 2001][EFFECTS], [-1.25, 5 / 8 + 2 * 3 / 8, -10.5 / 4])


def test_an_order_without_births_in_one_year_has_no_timing_part(totals):
    assert_close(totals.loc["vanishing", 2001][EFFECTS], [-4, 0.75, -4.75])


def test_the_first_year_has_no_change_and_a_gap_is_bridged(totals):
    assert totals.loc["both", 2000][EFFECTS].isna().all()
    assert "year compared with has no mean ages" in totals.note["both", 2000]
    assert_close(totals.loc["both", 2003][["from_year", *EFFECTS]], [2001, 1, 1, 0])


def test_each_orders_part(con):
    con.register("rates", RATES)
    result = con.execute(
        "FROM tfr_mean_age_decomposition('rates', by := ['case'], "
        "from_year := 2000, to_year := 2003, per_order := true)"
    ).df()
    con.unregister("rates")
    options = {"by": ["case"], "from_year": 2000, "to_year": 2003, "per_order": True}
    assert_same_table(tfrsql.mean_age_decomposition(RATES, **options), result)
    orders = result.query("case == 'both'")
    assert_close(orders[["from_order_weight", "order_weight"]], [[0.5, 0.75], [0.5, 0.25]])
    assert_close(orders.contribution, [0.75 * 22.5, 0.25 * 33.5])
    assert_close(orders.timing_effect, [2 * 5 / 8, 3 * 3 / 8])
    assert_close(orders.weights_effect, [(21.5 - 25.375) / 4, -(32 - 25.375) / 4])


def test_births_without_order_have_the_change_alone():
    plain = RATES.query("case == 'both'").groupby(["year", "age"], as_index=False).rate.sum()
    row = tfrsql.mean_age_decomposition(plain).iloc[1]
    assert_close(row.change, -1.25)
    assert row[EFFECTS[1:]].isna().all() and "no birth order" in row.note


@pytest.mark.parametrize("option", ["from_year", "to_year"])
def test_a_year_that_the_births_lack_is_an_error(option):
    with pytest.raises(tfrsql.TfrsqlError, match=f"{option} is not a year of the births"):
        tfrsql.mean_age_decomposition(RATES, by=["case"], **{option: 2002})


def test_usa_1965_to_1974_every_order_got_older_while_mothers_got_younger(data):
    usa = data / "hfd/usa/USAbirthsRRbo.txt", data / "hfd/usa/USAexposRR.txt"
    options = {"from_year": 1965, "top_order": 4}
    orders = tfrsql.mean_age_decomposition(*usa, to_year=1974, per_order=True, **options)
    years = tfrsql.mean_age_decomposition(*usa, **options).query("year <= 2010").set_index("year")
    total = years.loc[1974]
    assert (orders.change > 0).all() and total.change < 0
    assert_close(orders.from_mean_age, [22.39, 24.91, 27.42, 31.13], 0.05)
    assert_close(orders.mean_age, [22.64, 25.57, 27.95, 31.98], 0.05)
    assert_close(total[["from_mean_age", "mean_age"]], [26.55, 25.74], 0.05)
    assert_close(total[EFFECTS], [-0.769, 0.576, -1.345], 0.0005)
    assert_close(orders.contribution.sum(), total.mean_age)
    assert_close(years.timing_effect + years.weights_effect, years.change)
