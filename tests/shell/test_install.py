"""A database that holds the macros is the user's: an install changes the macros or nothing."""

import os

import duckdb
import pytest

import tfrsql
from tests.programs import run_tfrsql
from tfrsql.api import connection
from tfrsql.compiler.catalog import MACRO_FILE
from tfrsql.compiler.ownership import MARK


def run_in(database, sql):
    with duckdb.connect(database) as con:
        return con.execute(sql).fetchall()


def assert_refused(database, said):
    before = database.read_bytes()
    with pytest.raises(tfrsql.TfrsqlError, match=said):
        tfrsql.install(database)
    is_unchanged = database.read_bytes() == before
    assert is_unchanged and os.listdir(database.parent) == [database.name]


def test_the_file_records_its_versions_and_keeps_the_oldest_storage(installed):
    assert run_in(installed, "SELECT tfr_version(), tfr_format_version()") == [(tfrsql.__version__, 1)]
    tags = "SELECT tags['storage_version'] FROM duckdb_databases() WHERE path IS NOT NULL"
    assert run_in(installed, tags) == [("v1.4.0+",)]


def test_tables_views_and_other_macros_survive_an_upgrade(installed, prepared):
    run_in(
        installed,
        f"""CREATE TABLE b AS FROM '{prepared}/b.parquet'; CREATE TABLE w AS FROM '{prepared}/w.parquet';
        CREATE VIEW latest AS SELECT max(tfr) AS tfr FROM tfr_indices('b', 'w');
        CREATE MACRO mine() AS tfr_version();
        CREATE OR REPLACE MACRO tfr_version() AS '0.0.1';
        COMMENT ON MACRO tfr_version IS 'An earlier one.{MARK}';""",
    )
    ((before, release),) = run_in(installed, "SELECT tfr, mine() FROM latest")
    assert release == "0.0.1"
    assert "Stored the macros" in run_tfrsql("install", installed).stderr
    assert run_in(installed, "SELECT tfr, mine() FROM latest") == [
        (pytest.approx(before), tfrsql.__version__)
    ]


def test_a_failure_half_way_leaves_the_file_as_it_was(installed, monkeypatch, tmp_path_factory):
    broken, script = tmp_path_factory.mktemp("broken") / "tfrsql.sql", MACRO_FILE.read_text(encoding="utf-8")
    failing = "CREATE OR REPLACE MACRO tfr_version() AS 'half'; SELECT error('failed half way'); COMMIT;"
    broken.write_text(script.replace("COMMIT;", failing), encoding="utf-8")
    monkeypatch.setattr(connection, "MACRO_FILE", broken)
    assert_refused(installed, "failed half way")
    with pytest.raises(tfrsql.TfrsqlError, match="failed half way"):
        tfrsql.install(installed.with_name("new.duckdb"))
    assert os.listdir(installed.parent) == [installed.name]


def test_a_later_format_is_not_overwritten(installed):
    run_in(installed, "CREATE OR REPLACE MACRO tfr_format_version() AS 2")
    assert_refused(installed, "later release")


def test_a_macro_of_the_user_is_not_overwritten(tmp_path):
    run_in(tmp_path / "own.duckdb", "CREATE MACRO TFR_rates() AS TABLE SELECT 1")
    assert_refused(tmp_path / "own.duckdb", "tfr_rates that tfrsql did not store")


def test_a_file_that_is_no_database_is_not_overwritten(tmp_path):
    (tmp_path / "births.csv").write_text("year,age\n2000,30\n")
    assert_refused(tmp_path / "births.csv", "not a valid DuckDB database")


def test_a_database_in_use_is_refused(installed):
    with duckdb.connect(installed):
        assert "lock" in run_tfrsql("install", installed, exits_with=1).stderr
