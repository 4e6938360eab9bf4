"""Cohort fertility, by hand and against the Human Fertility Database and Bongaarts and Feeney."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close, assert_same_table
from tfrsql.simulation import tables
from tfrsql.simulation.scenario import Scenario


def rates(case, totals=(0.8, 0.6, 0.2), growth=0.0):
    """Each order's total is spread evenly over the ages 20 to 29, and grows by a step each year."""
    rows = [
        (case, year, age, order, (total / 10 + growth * (year - 1950)) * (20 <= age < 30))
        for year in range(1950, 1991)
        for age in range(15, 50)
        for order, total in enumerate(totals, 1)
    ]
    return pd.DataFrame(rows, columns=["case", "year", "age", "birth_order", "rate"])


@pytest.fixture(scope="module")
def cases():
    return pd.concat(
        [
            rates("steady"),
            rates("rising", growth=0.0001),
            rates("gap").query("year != 1987"),
            rates("impossible", totals=(1.2, 0.6, 0.2)),
        ]
    )


@pytest.fixture(scope="module")
def totals(cases):
    return tfrsql.cohorts(cases, by=["case"]).set_index(["case", "cohort"])


@pytest.fixture(scope="module")
def orders(cases):
    return tfrsql.cohorts(cases, by=["case"], per_order=True).set_index(["case", "cohort"]).sort_index()


def test_steady_rates_give_every_cohort_the_period_figures(totals):
    cohort = totals.loc["steady", 1937]
    figures = ["cfr", "mean_age", "childless", "tfr_mean", "tfr_adj_mean"]
    assert_close(cohort[figures], [1.6, 25, 0.2, 1.6, 1.6])
    assert cohort.complete


def test_the_parity_distribution_and_progression(orders):
    cohort = orders.loc["steady", 1937]
    assert_close(cohort.cfr, [0.8, 0.6, 0.2])
    assert_close(cohort.share[:2], [0.2, 0.6])
    assert_close(cohort.progression_ratio[:2], [0.8, 0.75])
    assert cohort.iloc[2][["share", "progression_ratio"]].isna().all()


def test_a_cohort_takes_the_mean_of_its_two_squares(totals):
    # It is 20 to 29 in 1957-66 and in 1958-67, on average 12 years after 1950.
    assert_close(totals.cfr["rising", 1937], 1.6 + 3 * 10 * 0.0001 * 12)


def test_an_incomplete_cohort_has_only_its_fertility_so_far(totals):
    assert totals.loc["steady"].index.tolist() == list(range(1935, 1975))
    assert totals.loc["steady"].query("complete").index.tolist() == list(range(1935, 1941))
    cohort = totals.loc["steady", 1965]
    assert_close(cohort[["last_age", "cfr_so_far"]], [24, 0.8])
    assert cohort[["cfr", "mean_age", "childless", "tfr_mean", "tfr_adj_mean"]].isna().all()
    assert "not yet complete" in cohort.note


def test_a_missing_year_ends_the_cohorts_that_live_through_it(totals):
    assert totals.loc["gap"].query("complete").index.tolist() == [1935, 1936]
    assert totals.last_age["gap", 1961] == 24 and pd.isna(totals.cfr_so_far["gap", 1961])
    assert "one of its years has no rates" in totals.note["gap", 1961]


def test_more_first_births_than_women_leave_childlessness_unknown(totals):
    cohort = totals.loc["impossible", 1937]
    assert_close(cohort.cfr, 2.0)
    assert pd.isna(cohort.childless) and "more births than women at risk" in cohort.note


def test_births_without_order_have_completed_fertility_alone():
    cohort = tfrsql.cohorts(rates("plain", [1.6]).drop(columns="birth_order")).iloc[2]
    assert_close(cohort[["cfr", "mean_age"]], [1.6, 25])
    assert cohort[["childless", "tfr_adj_mean"]].isna().all() and "no birth order" in cohort.note


def test_age_groups_have_no_cohorts():
    result = tfrsql.cohorts(rates("grouped").query("age % 5 == 0"))
    assert result.cfr_so_far.isna().all() and result.note.str.contains("need single ages").all()


@pytest.mark.parametrize(
    ("years", "options", "message"),
    [
        (1950, {}, "cover one year"),
        (1990, {"pool_years": 5}, "Leave out pool_years"),
        (1990, {"test_min_age": 40, "test_max_age": 30}, "the lower one first"),
    ],
)
def test_errors(years, options, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.cohorts(rates("steady").query(f"year <= {years}"), **options)


def test_the_macro_gives_the_same(con, cases, totals):
    con.register("cases", cases)
    result = con.execute("FROM tfr_cohorts('cases', by := ['case'])").df()
    con.unregister("cases")
    assert_same_table(result, totals.reset_index())


def test_simulated_cohorts_keep_their_fertility_through_postponement():
    scenario = Scenario(regions=1, years=60)
    # The first cohort's few births at 14 lie before the series.
    result = tfrsql.cohorts(tables.counts(scenario, poisson=False)).query("complete").iloc[1:]
    truth = tables.truth(scenario).iloc[0]
    assert_close(result.cfr, np.full(24, truth.cfr), 1e-5)
    assert_close(result.childless, np.full(24, truth.childless), 1e-5)


@pytest.fixture(scope="module")
def usa(data):
    return data / "hfd/usa/USAbirthsRRbo.txt", data / "hfd/usa/USAexposRR.txt"


def published(path):
    return pd.read_csv(path, sep=r"\s+", skiprows=2, na_values=".", index_col="Cohort").loc[1919:1960]


def test_usa_cohorts_match_the_human_fertility_database(usa, data):
    result = tfrsql.cohorts(*usa, per_order=True).query("1919 <= cohort <= 1960")
    cfr, ratios = (
        result.pivot(index="cohort", columns="birth_order", values=name)
        for name in ("cfr", "progression_ratio")
    )
    expected = published(data / "hfd/usa/USAtfrVHbo.txt")
    assert_close(cfr.sum(axis=1, skipna=False), expected.CCF, 0.006)
    assert_close(cfr, expected[["CCF1", "CCF2", "CCF3", "CCF4", "CCF5p"]], 0.006)
    assert_close(ratios[[1, 2, 3, 4]], published(data / "hfd/usa/USApprVHbo.txt"), 0.003)


def mean_gaps(usa, **options):
    result = tfrsql.cohorts(*usa, **options).query("1919 <= cohort <= 1941")
    return [(result[name] - result.cfr).abs().mean(skipna=False) for name in ("tfr_adj_mean", "tfr_mean")]


def test_bongaarts_and_feeneys_test(usa):
    assert_close(mean_gaps(usa), [0.044, 0.171], 0.0005)
    assert_close(mean_gaps(usa, test_min_age=20, test_max_age=35), [0.079, 0.227], 0.0005)


def test_a_cohorts_table_does_not_start_after_15(cases):
    with pytest.raises(tfrsql.TfrsqlError, match="needs its births from age 15"):
        tfrsql.cohort_life_table(cases, by=["case"], min_age=20)


def test_a_cohorts_table(cases):
    table = tfrsql.cohort_life_table(cases, by=["case"]).set_index(["case", "cohort", "age", "birth_order"])
    figures = ["at_risk", "births", "cumulative", "intensity", "probability"]
    assert_close(table.loc[("steady", 1940, 25, 2), figures], [0.1, 0.06, 0.36, 0.06 / 0.11, 0.6])
    at_risk = table.at_risk["steady"].groupby(["cohort", "age"]).sum()
    assert_close(at_risk, np.ones(len(at_risk)))
    assert table.loc["gap", 1950].index.get_level_values("age").max() == 35
    impossible = table.loc["impossible", 1940, 29, 1]
    assert (
        pd.isna(impossible.at_risk) and pd.isna(impossible.probability) and "more births" in impossible.note
    )
