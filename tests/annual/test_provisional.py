"""Estimates of the births that are still to be registered."""

import datetime
from dataclasses import replace

import numpy as np
import openpyxl
import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import grid, registered_late, run
from tests.support import assert_close, assert_same_table
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.options import resolve
from tfrsql.engine import open_connection

Z = 1.959964


def late_months(births, **options):
    job = replace(jobs()["tfr_indices"], name="late_months")
    with open_connection() as con:
        con.register("b", births)
        given = resolve(job.options, {"births": "b", **options})
        return con.sql(
            query(job, given, "FROM tfr__late_months WHERE is_own ORDER BY born", is_long=True)
        ).df()


def test_taylor_and_ashes_published_figures(data):
    triangle = pd.read_csv(data / "extensions/triangle/taylor_ashe.csv")

    def day(months):
        return pd.to_datetime({"year": 2000, "month": 1 + months, "day": 28})

    claims = {"birth_date": day(triangle.month), "registration_date": day(triangle.month + triangle.delay)}
    months = late_months(pd.DataFrame({**claims, "age": 30, "births": triangle.n}))
    in_the_end = months.in_time * months.weight
    assert round((in_the_end - months.in_time).sum()) == 18_680_856
    assert round((in_the_end * months.error).iloc[-1]) == 1_363_155


def test_acre_at_the_end_of_2018(acre):
    assert_close(1 / late_months(acre[0], as_of="2018-12-31").weight[-2:], [0.921824, 0.477124], 1e-6)
    year = run("provisional", *acre, as_of=datetime.date(2018, 12, 31)).iloc[-1]
    assert_close([year.year, year.tfr_registered, year.tfr], [2018, 1.997374, 2.166136], 1e-6)
    assert_close([(year.tfr_upper - year.tfr) / Z], [0.078509], 1e-6)
    for late, expected in (("estimate", 2.166136), ("as_registered", 1.997374)):
        found = run("indices", *acre, as_of="2018-12-31", late=late).iloc[-1:]
        assert_close(found.tfr, [expected], 1e-6)
        assert "provisional" in found.note.iloc[0]


def test_acres_back_test(acre):
    """The mean error falls from 9.2% to 2.6%."""
    found = run("revisions", *acre, accept="unfinished_period").query("year >= 2010").set_index("year")
    assert_close(
        found.loc[2018, ["tfr_registered", "tfr", "tfr_final"]], [1.997374, 2.166136, 2.144403], 1e-6
    )
    errors = [
        (found[name] / found.tfr_final - 1).abs().mean(skipna=False) for name in ("tfr_registered", "tfr")
    ]
    assert list(found.index) == list(range(2010, 2020)) and np.round(errors, 3).tolist() == [0.092, 0.026]


@pytest.fixture(scope="module")
def slow():
    return registered_late({"a": (5000, 30), "b": (3000, 15), "village": (60, 30)}, until="2024-01-01")


def test_without_delays_there_is_nothing_to_estimate():
    found = run("provisional", *registered_late({"a": (2000, 0)}))
    assert found.note.isna().all() and (found.completeness == 1).all()
    for name in ("tfr_registered", "tfr_lower", "tfr_upper"):
        assert_close(found[name], found.tfr)


@pytest.mark.parametrize("period", ["year", "quarter"])
def test_it_is_what_the_other_jobs_give(slow, period):
    options = {"by": ["area"], "totals": True, "as_of": "2021-12-31", "period": period}
    found = run("provisional", *slow, **options)
    for late, name in (("estimate", "tfr"), ("as_registered", "tfr_registered")):
        assert_close(found[name], run("summary", *slow, late=late, **options).tfr)
    assert_close(found.births, run("indices", *slow, late="estimate", **options).births, 1e-6)


def test_as_of_is_the_registry_of_that_day(slow):
    cut = slow[0][slow[0].registration_date <= "2020-08-17"]
    assert_same_table(run("provisional", *slow, as_of="2020-08-17"), run("provisional", cut, slow[1]), 1e-9)
    back = run("revisions", *slow, by=["area"]).query("year == 2020")
    then = run("provisional", *slow, by=["area"], as_of="2020-12-31").query("year == 2020")
    for name in ("tfr_registered", "tfr", "tfr_lower", "tfr_upper"):
        assert_close(back[name], then[name])


def test_a_year_so_far_with_its_women_carried_forward(slow):
    births, women = (table.query("area == 'a'") for table in slow)
    found = run("provisional", births, women.query("year < 2021"), as_of="2021-08-17").iloc[-1]
    before = women.query("year == 2020").set_index("age").exposure

    def tfr(year, exposure, days):
        born = births[births.birth_date.between(f"{year}-01-01", f"{year}-07-31")]
        return (born.groupby("age").size() / exposure).sum() * days

    assert "up to month 7" in found.note and "carried forward" in found.note
    assert found.tfr_lower < tfr(2021, before.shift().fillna(before), 365 / 212) < found.tfr_upper
    assert abs(found.tfr_year_before / tfr(2020, before, 366 / 213) - 1) < 1e-3
    births = births[births.registration_date <= "2021-08-17"]
    assert_close([found.tfr_registered], [tfr(2021, before.shift().fillna(before), 365 / 212)])


def test_too_short_a_history_gives_no_estimate():
    tables = registered_late({"a": (5000, 30)}, [2020, 2021])
    year = run("provisional", *tables).iloc[-1]
    assert (
        year.tfr_registered > 1
        and year[["tfr", "tfr_lower", "births"]].isna().all()
        and "too short" in year.note
    )
    assert np.isnan(run("indices", *tables, late="estimate").tfr.iloc[-1])


def test_a_batch_that_is_loaded_twice_is_estimated_once(slow):
    births = slow[0].assign(birth_id=slow[0].index)
    options = {"as_of": "2021-12-31"}
    twice = run("provisional", pd.concat([births, births]), slow[1], **options)
    assert_close(twice.tfr, run("provisional", births, slow[1], **options).tfr)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"late": "estimate"}, "have none"),
        ({"as_of": "2020-12-31"}, "no birth has"),
        ({"as_of": "31.12.2020"}, "begins with the year"),
        ({"late": "guess"}, "late must be"),
    ],
)
def test_options_that_cannot_hold_are_refused(slow, options, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.summary(slow[0].drop(columns="registration_date"), slow[1], **options)


@pytest.mark.parametrize(
    ("wander", "covered"), [(0, (0.94, 1)), (0.25, (0.86, 0.91))], ids=["steady", "drifting"]
)
def test_how_often_the_interval_covers_the_final_figure(wander, covered):
    """In simulated offices that it was not tuned on. It falls short where delays drift."""
    rng = np.random.default_rng(24)
    cells = grid(area=range(40), born=range(12 * 12))
    drift = np.zeros((40, 144))
    for month in range(1, 144):
        drift[:, month] = 0.6 * drift[:, month - 1] + rng.normal(0, wander, 40)
    births = cells.loc[cells.index.repeat(rng.poisson(150, len(cells)))]
    delays = rng.gamma(1.5, 20 * np.exp(drift[births.area, births.born]))
    born = pd.Timestamp("2005-01-01") + pd.to_timedelta(
        (births.born + rng.random(len(births))) * 30.43 // 1, "D"
    )
    births = births.assign(birth_date=born, registration_date=born + pd.to_timedelta(delays // 1, "D")).drop(
        columns="born"
    )
    births["age"] = rng.triangular(15, 29, 48, len(births)).astype(int)
    women = grid(area=range(40), year=range(2005, 2017), age=range(15, 50)).assign(exposure=1100)
    found = run("revisions", births, women, by=["area"]).dropna(subset=["tfr", "tfr_final"])
    errors = [(found[name] / found.tfr_final - 1).abs().mean() for name in ("tfr_registered", "tfr")]
    assert len(found) > 300 and errors[1] < errors[0] / 2
    assert covered[0] <= found.tfr_final.between(found.tfr_lower, found.tfr_upper).mean() < covered[1]


def test_small_counts_are_those_as_registered(slow):
    """The village's last quarter has under 12 births so far, and more are expected."""
    options = {"by": ["area"], "as_of": "2021-12-31", "period": "quarter"}
    last = run("provisional", *slow, **options).iloc[-1]
    least = int(last.births_registered) + 1
    assert last.area == "village" and last.births > least
    for job, given in (("provisional", {}), ("summary", {"late": "estimate"})):
        assert run(job, *slow, min_count=least, **options, **given).iloc[-1].note == "hidden"


@pytest.mark.parametrize("options", [{}, {"min_count": 5, "period": "quarter", "by": ["area"]}])
def test_the_release_and_the_report_show_the_estimate(slow, tmp_path, options):
    options = {"as_of": "2021-12-31", **options}
    expected = tfrsql.provisional(*slow, totals=True, **options).iloc[-1]
    book = openpyxl.load_workbook(tfrsql.release(*slow, output=tmp_path / "r.xlsx", **options))
    header, latest = list(book["Provisional figures"].values)[3:5]
    row = dict(zip(header, latest, strict=True))
    assert_close(
        [row["Estimated fertility rate"], row["Final rate, upper 95% limit"]],
        [expected.tfr, expected.tfr_upper],
    )
    headline = list(book["Headline figures"].values)[4]
    assert row["Notes"].startswith("[p]") and headline[-1].startswith("[p]") and headline[2] == "[x]"
    page = tfrsql.report(*slow, output=tmp_path / "r.html", **options).read_text("utf-8")
    assert f"the provisional estimate is {expected.tfr:.2f}" in page and "The estimate and its band" in page


def test_a_summary_by_quarter_is_at_yearly_rates(slow):
    people = grid(year=range(2016, 2022)).assign(people=1e6)
    years, quarters = (run("summary", *slow, people=people, period=period) for period in ("year", "quarter"))
    shares = np.array([90, 91, 92, 92]) / 365
    for name in ("tfr", "gfr", "cbr"):
        assert_close([quarters.query("year == 2019")[name] @ shares], years.query("year == 2019")[name])


def test_simulated_delays(tmp_path):
    paths = tfrsql.simulate(tmp_path, births_per_year=20_000, years=6, delay=30)
    last = tfrsql.provisional(paths["births"], paths["women"]).iloc[-1]
    on_time = tfrsql.simulate(tmp_path / "on time", births_per_year=20_000, years=6)
    assert 0.9 < last.completeness < 0.94
    assert last.tfr_lower < tfrsql.summary(on_time["births"], on_time["women"]).tfr.iloc[-1] < last.tfr_upper


def test_an_estimate_is_never_under_what_is_registered(acre):
    births = acre[0].query("birth_date < '2017-01-01' and registration_date < '2018-04-01'")
    found = run("provisional", births, acre[1]).iloc[-1]
    assert found.year == 2016 and found.births >= found.births_registered > 15_000
    assert found.tfr_lower >= found.tfr_registered - 1e-9


def test_a_village_with_no_recent_births_is_unfinished_too():
    births, women = registered_late({"a": (5000, 30), "village": (40, 30)})
    births = births[(births.area == "a") | (births.birth_date < "2021-09")]
    found = run("indices", births, women, by=["area"]).query("year == 2021")
    assert len(found) == 2 and found.tfr.isna().all() and found.note.str.contains("registered").all()


@pytest.mark.parametrize(("to_july", "in_august"), [(9, 1), (2, 20), (30, 3)])
def test_the_months_so_far_give_no_small_count_away(to_july, in_august):
    births, women = registered_late({"a": (5000, 5), "b": (3000, 5), "c": (1200, 5)}, until="2021-08-20")
    in_c = births[(births.area == "c") & (births.birth_date >= "2021")]
    early = in_c.birth_date < "2021-08"
    births = births.drop(in_c[early].index[to_july:]).drop(in_c[~early].index[in_august:])
    found = run("provisional", births, women, by=["area"], totals=True, min_count=10).query("year == 2021")
    assert list(found.births_registered.notna()) == list(found.is_total) == [False] * 3 + [True]
