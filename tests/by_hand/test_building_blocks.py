"""The building blocks on rows that can be worked by hand."""

import re

import duckdb
import pytest

from tests.support import PROJECT


def rows(con, select, values, names):
    return con.execute(f"SELECT {select} FROM (VALUES {values}) AS t ({names}) ORDER BY ALL").fetchall()


def test_rates_and_hazards(con):
    asked = "tfr_rate(1, 8), tfr_rate(1, 0), tfr_rate(NULL, 8), tfr_hazard(0.1, 0.4), tfr_hazard(0.5, 0.4)"
    asked += ", tfr_hazard(0.1, 0), tfr_hazard(NULL, 0), tfr_hazard(0.1, NULL)"
    assert con.execute(f"SELECT {asked}").fetchall() == [(0.125, None, None, 0.25, 1, 0, None, None)]


def test_sums_over_age_are_null_if_any_rate_is(con):
    select = "g, tfr_total(rate, age_width := 5), tfr_mean_age(rate, age, 5), tfr_sd_age(rate, age, 5)"
    values = "(1, 20, 0.1), (1, 25, 0.1), (2, 20, 0.1), (2, 25, NULL)"
    found = con.execute(f"SELECT {select} FROM (VALUES {values}) t (g, age, rate) GROUP BY g ORDER BY g")
    assert found.fetchall() == [pytest.approx((1, 1, 25, 2.5)), (2, None, None, None)]


def test_the_change_in_mean_age_matches_years_by_value(con):
    values = "(1, 2000, 25), (1, 2001, 25.5), (1, 2002, 27), (1, 2004, 28), (2, 2001, 30), (2, 2003, 31)"
    found = rows(con, "g, year, tfr_mean_age_change(m, year, within := (g, 'x'))", values, "g, year, m")
    assert [change for *_, change in found] == [None, 1, None, None, None, None]


def test_a_year_with_two_rows_has_no_change(con):
    values = "(2000, 25), (2000, 30), (2001, 26), (2002, 27)"
    assert {change for (change,) in rows(con, "tfr_mean_age_change(m, year)", values, "year, m")} == {None}


def test_a_cohort_is_followed_from_15_with_no_gap(con):
    values = "(2000, 15, 0.25), (2001, 16, 0.5), (2002, 17, NULL), (2003, 18, 0.1), (2000, 16, 0.1)"
    found = rows(con, "year, age, tfr_share_before(rate, year, age)", values, "year, age, rate")
    assert [share for *_, share in found] == [0, None, 0.25, 0.75, None]


def test_survival_includes_the_age_and_ends_at_a_null(con):
    values = "(1, 20, 0.5), (1, 21, 0.5), (1, 22, NULL), (1, 23, 0.5), (2, 20, 1)"
    found = rows(con, "g, age, tfr_survival(h, age, within := g)", values, "g, age, h")
    assert [share for *_, share in found] == [pytest.approx(0.5), pytest.approx(0.25), None, None, 0]


@pytest.mark.parametrize(
    "ages, width, right",
    [
        ([20, 21, 22], 1, [0.5, 0.25, 0.125]),
        ([20, 21, 23, 24], 1, [0.5, 0.25, None, None]),
        ([20, 20, 22], 1, [None] * 3),
        ([20, 21, 22, 20, 21, 22], 1, [None] * 6),
        ([20, 25, 35], 5, [0.5, 0.25, None]),
    ],
)
def test_survival_needs_one_row_for_each_age(con, ages, width, right):
    values = ", ".join(f"({age})" for age in ages)
    found = rows(con, f"age, tfr_survival(0.5, age, age_width := {width})", values, "age")
    assert [share for _, share in found] == pytest.approx(right)


@pytest.mark.parametrize(
    "call, named",
    [
        ("tfr_survival(0.1, age, within := 'g')", "within"),
        ("tfr_share_before(0.1, year, age, within := ['g'])", "within"),
        ("tfr_mean_age_change(age, year, within := (age > 0, 'g'))", "within"),
        ("tfr_mean_age_change(age, year, g, tempo := 'centred')", "tempo"),
        ("tfr_mean_age_change(age, year, g, tempo := NULL)", "tempo"),
        *((f"tfr_mean_age_change(age, year, g, {span})", "tempo_span") for span in (0, -1, 1.5, "NULL")),
    ],
)
def test_a_misused_option_is_an_error(con, call, named):
    with pytest.raises(duckdb.Error, match=f"tfrsql: {named} "):
        rows(con, call, "(1, 2000, 15), (2, 2000, 15), (1, 2001, 16), (2, 2001, 16)", "g, year, age")


def test_the_manuals_query_takes_age_groups(con):
    query = (PROJECT / "docs/sql.md").read_text().split("```sql")[1].split("```")[0]
    con.execute(
        "CREATE TABLE groups AS SELECT 'A' AS region, 2020 AS year, range AS age, 50 AS births, "
        "1000 AS exposure FROM range(15, 50, 5)"
    )
    (found,) = con.execute(re.sub(r"'demo/births.parquet', '[^']*'", "'groups'", query)).fetchall()
    assert found[3:5] == pytest.approx((1.75, 32.5))
