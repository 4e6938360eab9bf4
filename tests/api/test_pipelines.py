"""Further kinds of table, lazy results, and messages that a newcomer can use."""

import sqlite3
import sys
from contextlib import closing

import duckdb
import polars as pl
import pyarrow.dataset
import pytest

import tfrsql
from tests import small_country
from tests.programs import run_program
from tests.support import assert_same_table
from tfrsql.engine import clear_errors

COUNTS = small_country.counts()
WITHOUT_PYARROW = """
import sys
sys.modules["pyarrow"] = None
import polars, tfrsql
print(tfrsql.read(polars.read_csv(sys.argv[1])).births.sum())
"""


@pytest.fixture(scope="module")
def paths(tmp_path_factory):
    folder = tmp_path_factory.mktemp("years")
    for year, rows in COUNTS.groupby("year"):
        rows.to_parquet(folder / f"{year}.parquet", index=False)
    return sorted(folder.iterdir())


@pytest.mark.parametrize("kind", [list, pl.scan_parquet, pl.read_parquet, pyarrow.dataset.dataset])
def test_a_kind_of_table(paths, kind):
    found, expected = (
        tfrsql.read(table).sort_values(["year", "age", "birth_order"]) for table in (kind(paths), COUNTS)
    )
    assert_same_table(found, expected)


def test_polars_needs_no_pyarrow(tmp_path):
    COUNTS.to_csv(path := tmp_path / "counts.csv", index=False)
    printed = run_program([sys.executable, "-c", WITHOUT_PYARROW, path]).stdout
    assert float(printed) == pytest.approx(COUNTS.births.sum())


def test_a_bad_list(paths):
    for listed, message in (([], "one path or more"), ([COUNTS], "nothing else"), (paths * 2, "twice")):
        with pytest.raises(tfrsql.TfrsqlError, match=message):
            tfrsql.read(listed)


def test_a_relation_is_lazy_and_can_be_joined():
    con = duckdb.connect()
    con.from_df(COUNTS).to_table("counts")
    rates = tfrsql.relation(tfrsql.rates, "counts", small_country.women(), con=con)
    joined = rates.join(con.sql(f"SELECT {COUNTS.year.min()} AS year"), "year").aggregate("sum(births)")
    del rates
    con.execute("UPDATE counts SET births = 2 * births")
    assert joined.fetchall()[0][0] == pytest.approx(2 * COUNTS.groupby("year").births.sum().iloc[0])


def test_a_relation_without_a_connection_is_in_duckdbs_own():
    counted = tfrsql.relation(tfrsql.births, COUNTS)  # noqa: F841
    assert duckdb.sql("SELECT sum(births) FROM counted").fetchall()[0][0] == pytest.approx(
        COUNTS.births.sum()
    )
    with pytest.raises(tfrsql.TfrsqlError, match="report is not the function of one macro"):
        tfrsql.relation(tfrsql.report, COUNTS)


@pytest.mark.parametrize("function", [tfrsql.indices, tfrsql.read, lambda _, con: tfrsql.register(con)])
def test_another_kind_of_connection(function):
    message = r"not sqlite3\.Connection.*tfrsql\.compile"
    with closing(sqlite3.connect(":memory:")) as con, pytest.raises(tfrsql.TfrsqlError, match=message):
        function("births", con=con)


@pytest.mark.parametrize(
    "arguments",
    [
        {"births": COUNTS, "columns": {"age": "figur + 1"}},
        {"births": COUNTS.rename(columns={"births": "n"}).assign(n="many")},
        {"births": COUNTS.rename(columns={"births": "value"}).assign(value=[[1]] * len(COUNTS))},
        {"births": COUNTS, "read": tfrsql.ReadOptions(where="figur > 1")},
    ],
)
def test_no_message_shows_an_internal_name(arguments):
    with pytest.raises(tfrsql.TfrsqlError) as raised:
        tfrsql.rates(population=small_country.women(), **arguments)
    assert "tfr__" not in str(raised.value)


def test_an_engines_suggestions_lose_our_columns():
    with pytest.raises(tfrsql.TfrsqlError) as raised, clear_errors():
        duckdb.execute("SELECT tfr_figure FROM (SELECT 1 AS tfr__figure, 2 AS tfr_figures)")
    assert "tfr_figures" in str(raised.value) and "tfr__" not in str(raised.value)


def test_a_bad_value_is_located():
    births, women = (table.assign(region="North") for table in (COUNTS, small_country.women()))
    year = COUNTS.year.max()
    women.loc[(women.year == year) & (women.age == 30), "exposure"] = -1
    with pytest.raises(
        tfrsql.TfrsqlError, match=f"as at region: North, year {year}, age 30, in the population"
    ):
        tfrsql.rates(births, women, by="region")
