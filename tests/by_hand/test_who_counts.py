"""A registry's ids, outcomes, weights and doubtful counts are applied or asked about, by every way in."""

from datetime import date, timedelta
from math import exp

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.options import resolve

AGES = [age for age in range(16, 45) for _ in range(round(14 * exp(-(((age - 30) / 8) ** 2))))]
BORN = len(AGES)


def registry(year=2020, **columns):
    """One year's births, on days all through it. A column is a function of the row's number."""
    rows = pd.DataFrame({"age": AGES})
    rows["birth_date"] = [date(year, 1, 1) + timedelta(37 * row % 365) for row in range(BORN)]
    return rows.assign(**{name: [value(row) for row in range(BORN)] for name, value in columns.items()})


def by_year(**columns):
    return registry(**columns).drop(columns="birth_date").assign(year=2020)


def stacked(*tables):
    return pd.concat(tables, ignore_index=True)


def twice(table, rows=20, **changed):
    return stacked(table, table[:rows].assign(**changed))


def tenth(rare, usual):
    return lambda row: usual if row % 10 else rare


def with_mothers(placeholder=None, born=lambda day, age, row: day - timedelta(365.25 * age + 2 + row)):
    rows = registry()
    mothers = [born(day, age, row) for row, age, day in rows.itertuples()]
    if placeholder:
        mothers[::12] = [placeholder] * len(mothers[::12])
    return rows.drop(columns="age").assign(mother_birth_date=mothers)


def numbered(row):
    return 1000 + row


LIVE = BORN - len(range(0, BORN, 10))
COUNTS = by_year().groupby(["year", "age"], as_index=False).size()

# Each table with the births that it holds.
APPLIED = {
    "a batch twice": (twice(registry(birth_id=numbered)), BORN),
    "thrice, by another name": (twice(twice(by_year(certificate_no=lambda row: f"A-{row}"))), BORN),
    "copies with weights": (twice(registry(birth_id=numbered, weight=lambda _: 0.5)), BORN / 2),
    "ids that start again": (
        stacked(registry(birth_id=numbered), registry(2021, birth_id=numbered)),
        2 * BORN,
    ),
    "the same, with copies": (
        twice(stacked(registry(birth_id=numbered), registry(2021, birth_id=numbered))),
        2 * BORN,
    ),
    "no id in some rows": (twice(registry(birth_id=lambda row: "" if row < 20 else f"b{row}")), BORN + 20),
    "twins under a mother's id": (twice(registry(mother_id=numbered)), BORN + 20),
    "a mother's children numbered": (by_year(child_id=lambda row: 1 + row % 3), BORN),
    "an id of a place": (by_year(id=lambda row: row % 35), BORN),
    "siblings under id": (stacked(registry(id=numbered), registry(2021, id=numbered)[:3]), BORN + 3),
    "stillbirths": (registry(outcome=tenth("Stillbirth", "Live birth")), LIVE),
    "fetal deaths beside other statuses": (
        by_year(status=tenth("final", "provisional"), event_type=tenth("fetal death", "birth")),
        LIVE,
    ),
    "a flag for the stillborn": (registry(stillborn=tenth(True, False)), LIVE),
    "a flag for the living": (registry(live_birth=tenth(0, 1)), LIVE),
    "an outcome that was chosen": (registry(outcome=lambda _: 1), BORN),
    "counts of stillbirths": (
        twice(COUNTS.rename(columns={"size": "births"}).assign(outcome="live"), outcome="stillborn"),
        BORN,
    ),
    "residents in NCHS's codes": (registry(RESTATUS=tenth(3, 2)), BORN),
    "a kind of place": (registry(residence=tenth("rural", "urban")), BORN),
    "the baby's weight": (registry(birth_weight=lambda row: 3000 + row), BORN),
    "weights of 1": (registry(sampling_weight=lambda _: 1), BORN),
    "a weight that is set aside": (registry(wgt=lambda _: 2, weight=lambda _: 1), BORN),
    "n is the plurality": (by_year(n=lambda row: 1 if row % 14 else 2), BORN),
    "n numbers the rows": (by_year(n=numbered), BORN),
    "n counts": (COUNTS.rename(columns={"size": "n"}), BORN),
    "value is in grams": (registry(value=lambda row: 3000 + row % 7 * 100), BORN),
    "mothers' dates": (with_mothers(), BORN),
    "mothers' years only": (with_mothers(born=lambda day, age, row: date(2020 - age, 1, 1)), BORN),
}

# Each table with the words of the question, and what to accept to count every row.
ASKED = {
    "a corrected row": (
        twice(registry(birth_id=numbered), 1, age=25),
        "different rows.* 1000",
        "repeated_ids",
    ),
    "another load": (
        twice(registry(birth_id=numbered, load=numbered), load=0),
        "different rows",
        "repeated_ids",
    ),
    "a corrected year": (
        twice(registry(birth_id=numbered), 1, birth_date=date(2021, 1, 1)),
        "different rows",
        "repeated_ids",
    ),
    "twins under one id": (
        twice(registry(birth_id=numbered, plurality=lambda row: 2 if row < 3 else 1), 3),
        "may be twins",
        "repeated_ids",
    ),
    "a bare id": (twice(registry(id=numbered)), "a birth's or a mother's", "repeated_ids"),
    "a coded outcome": (registry(outcome=tenth(2, 1)), "column outcome has the value 1", "who_counts"),
    "a coded flag": (registry(stillbirth=tenth(9, 0)), "column stillbirth has the value 9", "who_counts"),
    "visitors": (registry(residence=tenth("Abroad", "North")), "column residence tells", "who_counts"),
    "visitors in NCHS's code": (registry(RESTATUS=tenth(4, 2)), "restatus tells", "who_counts"),
    "a flag for residents": (registry(is_resident=tenth(False, True)), "is_resident tells", "who_counts"),
    "an unused weight": (registry(samp_wt=tenth(1, 2.5)), "samp_wt looks like a sampling", "who_counts"),
    "a mother's total": (
        by_year(birth_id=numbered, number_of_births=lambda row: 1 + row % 3),
        "not clear",
        None,
    ),
    "the same, low at rare ages": (
        by_year(birth_id=numbered, number_of_births=lambda row: 2 if 25 < AGES[row] < 35 else 1),
        "not clear",
        None,
    ),
    "the same with no id": (registry(number_of_births=lambda row: 1 + row % 2), "not clear", None),
    "the same beside dates": (
        with_mothers().assign(birth_order=1, n_births=[1 + n % 2 for n in range(BORN)]),
        "not clear",
        None,
    ),
    "counts by a strange name": (
        COUNTS.rename(columns={"size": "bebes"}),
        "columns: bebes",
        "uncounted_rows",
    ),
    "women": (COUNTS.rename(columns={"size": "exposure"}), "no column births or rate", "uncounted_rows"),
    "the epoch": (with_mothers(date(1970, 1, 1)), "mother_birth_date 1970-01-01", "placeholder_date"),
    "another placeholder": (
        with_mothers(date(1999, 9, 9)),
        "mother_birth_date 1999-09-09",
        "placeholder_date",
    ),
}


@pytest.fixture(params=["macro", "frame", "file", "postgres"])
def count(request, tmp_path):
    """A function from a table to the number of its births."""

    def by_macro(table, accept=None):
        con = request.getfixturevalue("_registered")
        con.register("given", table)
        return con.execute("FROM tfr_births('given', accept := ?)", [accept]).df()

    def from_file(table, **options):
        table.to_csv(tmp_path / "births.csv", index=False)
        return tfrsql.births(tmp_path / "births.csv", **options)

    def on_postgres(table, **options):
        shape = "counts" if "births" in table else "registry"
        table = table.rename(columns=str.lower)
        return request.getfixturevalue("on_postgres").run(
            "births", {"registry": table}, shape=shape, **options
        )

    way = {"macro": by_macro, "frame": tfrsql.births, "file": from_file, "postgres": on_postgres}[
        request.param
    ]
    return lambda table, **options: way(table, **options)["births"].sum()


@pytest.mark.parametrize("name", APPLIED)
def test_what_the_table_settles_is_applied(count, name):
    table, births = APPLIED[name]
    assert_close(count(table), births)


@pytest.mark.parametrize("name", ASKED)
def test_what_it_leaves_open_is_asked(count, name):
    table, question, finding = ASKED[name]
    with pytest.raises(Exception, match=question):
        count(table)
    if finding:
        assert_close(count(table, accept=finding), len(table))


def women(**columns):
    rows = pd.DataFrame({"year": 2020, "age": range(12, 56), "exposure": 500})
    return rows.merge(pd.DataFrame(columns), how="cross") if columns else rows


def test_a_column_that_the_women_have_too_is_not_asked_about():
    found = tfrsql.indices(registry(resident=tenth(False, True)), women(resident=[False, True]))
    assert_close(found.tfr, BORN / 1000)


def test_progression_leaves_out_stillbirths_and_asks_about_copies():
    spaced = {"birth_order": lambda row: 1 + row % 2, "months_since_previous": lambda row: 20 + row % 30}
    live = registry(**spaced, birth_id=numbered, outcome=lambda _: "live")
    with_stillborn = twice(live, outcome="stillbirth")
    assert tfrsql.progression(with_stillborn).equals(tfrsql.progression(live))
    with pytest.raises(tfrsql.TfrsqlError, match="repeated under one birth_id"):
        tfrsql.progression(twice(live))


def test_a_registry_is_counted_by_the_columns_that_the_women_have():
    births = registry(region=tenth("a<b", "North"), ward=numbered, index=numbered)
    tables = {"births": births, "population": women(region=["a<b", "North"], index=[1, 2], source=["x", "x"])}
    job = jobs()["tfr_rates"]
    with duckdb.connect() as con:
        for name, table in tables.items():
            con.register(name, table)
        select = "SELECT levels, sum(amount) FROM tfr__counts GROUP BY ALL ORDER BY ALL"
        found = con.execute(
            query(job, resolve(job.options, {name: name for name in tables}), select)
        ).fetchall()
    assert found == [("<>region=North", LIVE), ("<>region=a<b", BORN - LIVE)]


def test_an_engine_applies_them_and_sees_a_region_without_births(engine):
    columns = {"birth_id": numbered, "outcome": tenth("stillbirth", "live"), "ward": lambda row: f"<{row}"}
    whole = registry(region=lambda row: "North" if row % 2 else "a<b", **columns)
    births = twice(stacked(whole, registry(2021, region=lambda _: "North", **columns)))
    population = stacked(*(women(region=["North", "a<b"]).assign(year=year) for year in (2020, 2021)))
    found = engine.run("indices", {"births": births, "population": population}, shape="registry")
    assert_close(found.tfr[0], LIVE / 1000)
    assert pd.isna(found.tfr[1]) and "a value of region" in found.note[1]
