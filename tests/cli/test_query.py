import os
import re
from pathlib import Path

import duckdb
import pytest

from tests.programs import run_tfrsql
from tfrsql.cli import statements


@pytest.mark.parametrize(
    "sql, printed",
    [
        ("SELECT 1 AS a; -- a remark", "a\n1\n"),
        ("CREATE TABLE t AS SELECT 1 AS a; SELECT 2; FROM t;", "a\n1\n"),
        ("CREATE TABLE t AS SELECT 'x' AS a, 2 AS b; PIVOT t ON a USING sum(b)", "x\n2\n"),
        ("CALL range(1)", "range\n0\n"),
        ("CREATE TABLE t (a INTEGER)", ""),
        ("SELECT tfr_age_at_birth(DATE '2020-01-01', DATE '1990-12-31') AS age", "age\n29\n"),
    ],
)
def test_the_last_statement_gives_the_result(cli, sql, printed):
    assert cli("query", sql).out == printed


def test_a_plan_is_printed_as_drawn(cli):
    assert re.search(r"^│ +~?1 row", cli("query", "EXPLAIN SELECT 1").out, re.MULTILINE)


def test_sql_may_come_from_standard_input():
    assert run_tfrsql("query", "-", input="SELECT 1 AS a").stdout == "a\n1\n"


@pytest.mark.parametrize(
    "sql, message", [("SELEC 1", "syntax error"), ("-- nothing", "no statement"), ("FROM absent", "absent")]
)
def test_bad_sql_exits_with_1(cli, sql, message):
    printed = cli("query", sql, exits_with=1)
    assert message in printed.err and printed.out == ""


def test_only_the_macros_named_are_loaded():
    with duckdb.connect() as con:
        statements.load_macros(con, "SELECT TFR_AGE_AT_BIRTH(a, b), tfr_adj FROM t")
        loaded = con.execute("SELECT function_name FROM duckdb_functions() WHERE NOT internal").fetchall()
    assert [name for (name,) in loaded if not name.startswith("tfr__")] == ["tfr_age_at_birth"]


def test_the_macros_can_be_listed(cli):
    printed = cli("query", "SELECT function_name FROM duckdb_functions() WHERE comment IS NOT NULL")
    assert "tfr_indices" in printed.out.split()


def test_a_database_and_its_views_are_read_and_never_written(cli):
    cli("install", "my.duckdb")
    with duckdb.connect("my.duckdb") as con:
        con.execute("CREATE VIEW ages AS SELECT tfr_age_from_label('29') AS age")
    before = Path("my.duckdb").read_bytes()
    assert cli("query", "CREATE TABLE t AS FROM ages; FROM t", "--database", "my.duckdb").out == "age\n29\n"
    assert "read-only" in cli("query", "DROP VIEW ages", "--database", "my.duckdb", exits_with=1).err
    assert Path("my.duckdb").read_bytes() == before


@pytest.mark.parametrize("source", ["'in.csv'", "'*.csv'", '"./in.csv"', "in.csv", "read_csv(['in.csv'])"])
def test_a_file_that_the_sql_reads_is_not_overwritten(cli, source):
    Path("in.csv").write_text("a\n1\n")
    assert "also an input" in cli("query", f"SELECT 2 FROM {source}", "-o", "in.csv", exits_with=1).err
    assert Path("in.csv").read_text() == "a\n1\n"


def test_threads_and_memory_limit_reach_duckdb(cli):
    sql = "SELECT current_setting('threads') AS threads, current_setting('memory_limit') AS memory"
    assert (
        cli("query", sql, "--threads", 3, "--memory-limit", "200mib").out == "threads,memory\n3,200.0 MiB\n"
    )


def test_an_error_late_in_the_rows_leaves_the_earlier_file(cli):
    Path("out.csv").write_text("earlier")
    sql = "SELECT CASE WHEN range < 400000 THEN range ELSE error('late') END FROM range(400001)"
    assert "late" in cli("query", sql, "--output", "out.csv", exits_with=1).err
    assert os.listdir() == ["out.csv"] and Path("out.csv").read_text() == "earlier"
