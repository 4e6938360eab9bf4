"""Registries: exact ages, weights and partial years, in every way that one can be typed."""

from datetime import date, timedelta

import pandas as pd
import pytest

from tests.by_hand.tables import ask, assert_null, only, table, women
from tests.support import assert_close, assert_same_table


@pytest.mark.parametrize(
    ("mother", "born", "age"),
    [
        ("1990-12-31", "2020-01-01", 29),
        ("1996-02-29", "2021-02-28", 24),
        ("1996-02-29", "2021-03-01", 25),
        ("1996-02-29", "2020-02-29", 24),
        ("1880-06-15", "1905-06-14", 24),
        ("2020-06-15", "2020-06-14", -1),
    ],
)
def test_age_at_birth(con, mother, born, age):
    assert con.execute("SELECT tfr_age_at_birth(?::DATE, ?::DATE)", [born, mother]).fetchone() == (age,)


def test_the_quick_age_is_exact_around_every_birthday(con):
    wrong, checked = con.execute(
        """
        SELECT count(*) FILTER (tfr_age_at_birth(born, mother) IS DISTINCT FROM
            year(born) - year(mother) - ([month(born), day(born)] < [month(mother), day(mother)])::INT),
            count(*)
        FROM (
            SELECT first + day::INT AS mother, (mother + to_years(age::INT))::DATE + shift::INT AS born
            FROM (VALUES (DATE '1870-01-01'), (DATE '1976-01-01')) AS starts (first),
                range(1461) AS days (day), range(12, 56) AS ages (age), range(-4, 5) AS shifts (shift)
        )
        """
    ).fetchone()
    assert (wrong, checked) == (0, 2 * 1461 * 44 * 9)


def daily(first, last, a_day=4):
    days = [first + timedelta(day) for day in range((last - first).days + 1)] * a_day
    return pd.DataFrame({"birth_date": days, "mother_birth_date": date(1990, 7, 1), "birth_order": 1})


def test_a_registry_that_ends_in_june(con):
    registry = daily(date(2019, 1, 1), date(2020, 6, 30), 6)
    population = women([2019, 2020], exposure=10_000)
    result = ask(con, "tfr_indices", registry, population)
    assert_close(only(result, year=2019).tfr, 0.219)
    assert_null(only(result, year=2020), "tfr mean_age", "only part of the year")
    assert_same_table(ask(con, "tfr_indices", ask(con, "tfr_births", registry), population), result)


def test_a_registry_that_ends_in_early_december(con):
    registry = daily(date(2019, 1, 1), date(2020, 12, 3))
    population = women([2019, 2020], exposure=10_000)
    by_month = registry.assign(birth_date=[day.replace(day=15) for day in registry.birth_date])
    for births, noted in ((registry, [False, True]), (by_month, [False, False])):
        found = ask(con, "tfr_indices", births, population)
        assert found.note.str.contains("first or last week").tolist() == found.tfr.isna().tolist() == noted


@pytest.mark.parametrize("period", ["year", "quarter", "month"])
def test_dates_text_and_unit_weights_count_alike(con, period):
    registry = daily(date(2019, 11, 20), date(2020, 2, 10), 1).astype({"birth_order": "Int64"})
    registry.loc[0, "birth_date"] = registry.loc[1, "mother_birth_date"] = registry.loc[2, "birth_order"] = (
        None
    )
    registry.loc[3, "mother_birth_date"] = date(2021, 1, 1)
    registry.loc[4, "birth_order"] = 99
    plain = ask(con, "tfr_births", registry, period=period)
    assert_close(plain.births.sum(), len(registry))
    assert_close(
        [plain.births[plain[name].isna()].sum() for name in ("year", "age", "birth_order")], [1, 3, 2]
    )
    assert_same_table(ask(con, "tfr_births", registry.astype("string"), period=period), plain)
    assert_same_table(ask(con, "tfr_births", registry.assign(weight=1), period=period), plain)


def test_weights_multiply_births_and_their_squares_give_the_error(con):
    registry = table("year age weight", (2020, 25, 300), (2020, 30, 400))
    row = only(ask(con, "tfr_indices", registry, women()))
    assert_close([row.births, row.tfr, row.tfr_se], [700, 0.7, 0.5])


def test_a_null_weight_is_missing(con):
    registry = table("year age weight", (2020, 25, 300), (2020, 30, None))
    assert_null(only(ask(con, "tfr_indices", registry, women())), "tfr", "missing value")


def test_strata_keep_their_names_and_types(con):
    registry = table("year age", (2020, 25), (2020, 25)).assign(**{'Größe "x"': [7, 8], "select": "007"})
    result = ask(con, "tfr_births", registry, by=["select", 'größe "X"'])
    assert result[['Größe "x"', "select", "births"]].values.tolist() == [[7, "007", 1], [8, "007", 1]]


@pytest.mark.parametrize("further", [{}, {"month": None}, {"month": float("nan"), "births": None}])
def test_a_lacking_quarter_is_seen_beside_empty_columns(con, further):
    rows = [(2020, quarter, age) for quarter in (1, 2, 3) for age in range(15, 45)] * 10
    registry = table("year quarter age", *rows).assign(**further)
    assert_null(only(ask(con, "tfr_indices", registry, women())), "tfr", "no births in some months")


def _town_and_village(months=range(1, 13)):
    """The village has too few births to show any fault by itself."""
    town = [("town", 2020, month, age) for month in months for age in range(15, 45)] * 3
    village = [("village", 2020, 1, 25), ("village", 2020, 2, 30), ("village", 2020, 2, 30)]
    registry = table("place year month age", *town, ("town", 2020, 1, 45), *village)
    return registry, pd.concat([women().assign(place=place) for place in ("town", "village")])


@pytest.mark.parametrize("accepted", [None, "missing_months"])
def test_months_that_the_whole_registry_lacks_are_lacking_in_a_village(con, accepted):
    result = ask(con, "tfr_summary", *_town_and_village(range(1, 11)), by=["place"], accept=accepted)
    assert result.tfr.isna().tolist() == [not accepted] * 2


@pytest.mark.parametrize("is_counted", [False, True])
def test_a_table_that_is_loaded_twice_is_so_in_a_village(con, is_counted):
    births, population = _town_and_village()
    if is_counted:
        births = births.value_counts(["place", "year", "age"]).rename("births").reset_index()
    once, twice = (ask(con, "tfr_summary", pd.concat([births] * n), population, by=["place"]) for n in (1, 2))
    assert_close(once.tfr, [1.081, 0.003])
    assert twice.tfr.isna().all() and twice.note.str.contains("counted twice").tolist() == [True, True]


def test_an_infinite_date_is_a_birth_of_unknown_month(con):
    con.from_df(women()).create("women")
    con.execute("""
        CREATE TABLE registry AS
        SELECT 2020 AS year, age, if(month = 6, 'infinity'::DATE, make_date(2020, month, 15)) AS birth_date
        FROM range(1, 13) AS months (month), range(15, 45) AS ages (age), range(5)
    """)
    assert "no births in some months" in only(con.execute("FROM tfr_indices('registry', 'women')").df()).note
    assert_close(
        con.execute("FROM tfr_indices('registry', 'women', accept := 'missing_months')").df().tfr, 1.8
    )
