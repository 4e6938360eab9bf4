"""Python takes any kind of table, gives the same figures for each, and leaves nothing behind."""

import os

import duckdb
import polars as pl
import pyarrow as pa
import pytest

import tfrsql
from tests.small_country import births_and_women
from tests.support import assert_same_table

BIRTHS, WOMEN = births_and_women()
EVERYTHING = """
    SELECT 'table', table_name FROM duckdb_tables()
    UNION ALL SELECT 'view', view_name FROM duckdb_views() WHERE NOT internal
    UNION ALL SELECT 'function', function_name FROM duckdb_functions()
    UNION ALL SELECT 'database', database_name FROM duckdb_databases()
    UNION ALL SELECT name, value FROM duckdb_settings()
    UNION ALL SELECT name, value FROM duckdb_variables()
"""


def state(con):
    return set(con.execute(EVERYTHING).fetchall())


@pytest.fixture(scope="module")
def expected():
    return tfrsql.indices(BIRTHS, WOMEN, by=["case"])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("it's a folder")
    BIRTHS.to_parquet(folder / "b.parquet")
    WOMEN.to_csv(folder / "w.csv", index=False)
    with duckdb.connect(folder / "own.duckdb") as con:
        con.register("b", BIRTHS).register("w", WOMEN)
        # `cells` is also the name of a model.
        con.execute(
            'CREATE TABLE cells AS FROM b; CREATE SCHEMA office; CREATE TABLE office."All women" AS FROM w'
        )
        con.execute('CREATE VIEW population AS FROM office."All women"')
    return folder


SOURCES = {
    "DataFrames": lambda con, folder: (BIRTHS, WOMEN),
    "polars and Arrow": lambda con, folder: (pl.from_pandas(BIRTHS), pa.Table.from_pandas(WOMEN)),
    "paths": lambda con, folder: (folder / "b.parquet", str(folder / "w.csv")),
    "a table and a view": lambda con, folder: ("cells", "population"),
    "a relation and a qualified name": lambda con, folder: (con.table("cells"), 'office."All women"'),
}


@pytest.mark.parametrize("kind", SOURCES)
def test_on_a_read_only_connection(kind, folder, expected):
    files = {path: path.stat().st_mtime_ns for path in folder.iterdir()}
    with duckdb.connect(folder / "own.duckdb", read_only=True) as con:
        before = state(con)
        assert_same_table(tfrsql.indices(*SOURCES[kind](con, folder), by=["case"], con=con), expected)
        assert state(con) == before
    assert {path: path.stat().st_mtime_ns for path in folder.iterdir()} == files


def test_relations_need_no_con(expected):
    with duckdb.connect() as con:
        assert_same_table(tfrsql.indices(con.from_df(BIRTHS), con.from_df(WOMEN), by="case"), expected)


def test_an_open_transaction_is_seen_and_stays_open(expected):
    with duckdb.connect() as con:
        con.register("b", BIRTHS).execute("BEGIN; CREATE TABLE births AS FROM b")
        assert_same_table(tfrsql.indices("births", WOMEN, by=["case"], con=con), expected)
        assert con.execute("ROLLBACK; FROM duckdb_tables()").fetchall() == []


def test_a_failure_leaves_nothing_either(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    given = BIRTHS.assign(births=-1.0)
    with duckdb.connect() as con:
        before = state(con)
        with pytest.raises(tfrsql.TfrsqlError, match="negative births"):
            tfrsql.indices(given, WOMEN, con=con)
        assert state(con) == before
    assert os.listdir() == [] and given.equals(BIRTHS.assign(births=-1.0))


def test_the_macros_on_a_read_only_database(folder, expected):
    with tfrsql.connect(folder / "own.duckdb", read_only=True) as con:
        assert_same_table(con.sql("FROM tfr_indices('cells', 'population', by := ['case'])").df(), expected)


def test_registering_stores_nothing_in_the_database(tmp_path):
    with duckdb.connect(tmp_path / "own.duckdb") as con:
        assert tfrsql.register(con).execute("SELECT tfr_version()").fetchall() == [(tfrsql.__version__,)]
    with duckdb.connect(tmp_path / "own.duckdb") as con:
        assert con.execute("FROM duckdb_functions() WHERE NOT internal").fetchall() == []
