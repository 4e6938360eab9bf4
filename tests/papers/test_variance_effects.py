"""Kohler and Philipov's TFR on a model schedule, and on the USA against a separate program."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.engines.comparing import by_macro
from tests.support import assert_close, assert_same_table
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.options import resolve


def schedule(case, widening=0.02, spread=4):
    """First births that move 0.1 years later each year. Without that their TFR is 0.9."""
    year, age = (axis.ravel() for axis in np.meshgrid(range(-15, 16), range(12, 56)))
    gap, spread = age + 0.5 - 30 - 0.1 * year, spread * np.exp(widening * year)
    density = np.exp(-((gap / spread) ** 2) / 2) / (spread * np.sqrt(2 * np.pi))
    rate = 0.9 * (0.9 - widening * gap) * density
    return pd.DataFrame({"case": case, "year": 2000 + year, "age": age, "birth_order": 1, "rate": rate})


def counts(case, women=1e6):
    table = schedule(case)
    table = pd.concat([table, table.assign(birth_order=2, rate=table.rate / 2)])
    return table.assign(births=table.pop("rate") * women, exposure=women)


@pytest.fixture(scope="module")
def cases():
    grouped = schedule("grouped").query("15 <= age < 55").assign(age=lambda rows: rows.age // 5 * 5)
    grouped = grouped.groupby(["case", "year", "age", "birth_order"], as_index=False).rate.mean()
    after_gap = schedule("after the gap").query("year > 1995")
    single = pd.concat(
        [schedule("widening"), schedule("steady", 0, 2.5), schedule("gap").query("year != 1995"), after_gap]
    )
    rates = pd.concat([single.assign(age_width=1), grouped.assign(age_width=5)])
    return tfrsql.indices(rates, by=["case"], variance_effects=True).set_index(["case", "year"])


def test_the_model_schedule(cases):
    found = cases.loc[("widening", 2000), ["tfr", "tfr_adj", "tfr_kp"]]
    assert_close(found, [0.809996, 0.886018, 0.899682], 1e-6)


def test_without_a_change_in_spread_it_is_bongaarts_and_feeneys(cases):
    steady = cases.loc["steady"].loc[1987:2013]
    assert_close(steady.tfr_kp, steady.tfr_adj, 1e-8)


def test_a_gap_starts_a_new_series(cases):
    gap = cases.loc["gap"]
    assert gap.index[gap.tfr_kp.isna()].tolist() == [1985, 1986, *range(1993, 1998), 2014, 2015]
    assert "two on each side" in gap.note[1993]
    assert gap.index[gap.note.str.contains("provisional", na=False)].tolist() == [1992, 2013]
    assert_close(gap.tfr_kp.loc[1998:2013], cases.loc["after the gap"].tfr_kp.loc[1998:2013])


def test_age_groups_have_a_reason(cases):
    grouped = cases.loc["grouped"]
    assert grouped.tfr_kp.isna().all() and grouped.note.str.contains("tfr_kp needs births and women").all()


def test_the_usa(data):
    files = [data / "hfd/usa/USAbirthsRRbo.txt", data / "hfd/usa/USAexposRR.txt"]
    totals = tfrsql.indices(*files, variance_effects=True).set_index("year")
    assert_close(totals.tfr_kp[[1976, 2000]], [1.965764, 2.352654], 1e-6)
    orders = tfrsql.indices(*files, variance_effects=True, per_order=True).set_index(["year", "birth_order"])
    assert_close(1 - orders.tfr[1976, 1] / orders.tfr_kp[1976, 1], 0.134963, 1e-6)


def test_a_total_has_the_figure_of_the_strata_together():
    two = pd.concat([counts("a"), counts("b", 2e6)])
    found = tfrsql.indices(two, by=["case"], totals=True, variance_effects=True).query("year == 2000")
    assert_close(found.tfr_kp, [1.5 * 0.899682] * 3, 2e-6)


def test_pools_change_by_the_year():
    found = tfrsql.indices(schedule("a"), pool_years=2, rolling=True, variance_effects=True).set_index("year")
    assert_close(found.tfr_kp[[1999, 2000]], [0.9, 0.9], 0.002)


def test_no_protected_figure_rests_on_a_hidden_cell():
    def protected(second_births):
        table = counts("a").query("15 <= age < 45").round()
        is_rare = (table.year == 2000) & (table.birth_order == 2)
        table.loc[is_rare, "births"] = np.where(table.age[is_rare] == second_births, 3, 0)
        options = {"min_count": 5, "variance_effects": True, "table_mean_age": True, "history": "stationary"}
        accept = "rates_step, ages_end_abruptly, ages_cut_short, order_spike, missing_order"
        return tfrsql.indices(table, accept=accept, **options).set_index("year")

    one, other = protected(20), protected(40)
    assert one.tfr_kp.loc[1998:2002].isna().all() and pd.isna(one.patfr_mean_age[2000])
    assert_close(one.tfr_kp[[1997, 2003]], one.tfr_kp[[1997, 2003]].round(2))
    assert_close(one.patfr_mean_age[1990], round(one.patfr_mean_age[1990], 1))
    assert_same_table(one[["tfr_kp"]], other[["tfr_kp"]])


def test_it_has_an_interval_and_notes_of_its_own():
    table = counts("a", 1e5).query("1996 <= year <= 2004")
    found = tfrsql.intervals(table, variance_effects=True, draws=50).set_index(["measure", "year"])
    row = found.loc["tfr_kp", 2000]
    assert row.estimate_lower < row.estimate < row.estimate_upper and "patfr_mean_age" not in found.index
    notes = tfrsql.notes(table, variance_effects=True)
    assert set(notes[notes.finding.str.startswith("variance")].measure) == {"tfr_kp"}


def test_a_call_that_does_not_ask_holds_no_trace_of_it():
    job = jobs()["tfr_indices"]
    sql = query(job, resolve(job.options, {"births": "births"}))
    assert "tfr_kp" not in sql and "patfr_mean_age" not in sql
    tables = {"births": schedule("a")}
    usual, asked = by_macro("indices", tables), by_macro("indices", tables, variance_effects=True)
    assert asked.columns.drop("tfr_kp").equals(usual.columns)
    assert_same_table(asked[usual.columns[:-1]], usual[usual.columns[:-1]])
