"""The real DuckDB shell, with no Python, gives what Python and the command line give."""

import pandas as pd
import pytest

import tfrsql
from tests.programs import run_shell, run_tfrsql
from tests.support import assert_same_table
from tfrsql.compiler.catalog import MACRO_FILE
from tfrsql.compiler.macros import macro_file, macro_names
from tfrsql.quoting import quote_value

JOBS = ["indices", "indices_by_order", "rates", "hazards", "life_table", "parity_distribution", "check"]
OPTIONS = {"by": ["case"], "history": "stationary", "top_order": 4}
READ = f".read {quote_value(str(MACRO_FILE))}\n"


def copy(job, folder, database=""):
    options = ", ".join(f"{name} := {quote_value(value)}" for name, value in OPTIONS.items())
    call = f"{database}tfr_{job}('b.parquet', './w.parquet', {options})"
    return f"COPY (FROM {call}) TO '{folder}/{job}.parquet';\n"


@pytest.fixture(scope="module")
def in_python(prepared):
    results = {
        job: getattr(tfrsql, job)(prepared / "b.parquet", prepared / "w.parquet", **OPTIONS) for job in JOBS
    }
    assert results["indices"].tfr_suv_n_adj.count() == 8
    return results


def test_the_macro_file_is_not_stale():
    is_current = MACRO_FILE.read_text(encoding="utf-8") == macro_file()
    assert is_current, "run make sql"


def test_the_command_prints_the_macro_file():
    is_same = run_tfrsql("sql").stdout == MACRO_FILE.read_text(encoding="utf-8")
    assert is_same


def test_the_macro_file(prepared, in_python, tmp_path):
    run_shell(READ + "".join(copy(job, tmp_path) for job in JOBS), cwd=prepared)
    for job in JOBS:
        assert_same_table(pd.read_parquet(tmp_path / f"{job}.parquet"), in_python[job])


@pytest.mark.parametrize(
    "arguments, opening, database",
    [
        (["-readonly", "installed.duckdb"], "", ""),
        ([], "ATTACH 'installed.duckdb' AS kit (READ_ONLY);", "kit."),
    ],
    ids=["opened", "attached"],
)
def test_a_prepared_database(prepared, in_python, tmp_path, arguments, opening, database):
    run_shell(opening + copy("indices", tmp_path, database), *arguments, cwd=prepared)
    assert_same_table(pd.read_parquet(tmp_path / "indices.parquet"), in_python["indices"])


def test_the_command_line(prepared, in_python, tmp_path):
    flags = ["--by", "case", "--history", "stationary", "--top-order", "4", "-o", tmp_path / "flags.parquet"]
    run_tfrsql("indices", "b.parquet", "w.parquet", *flags, cwd=prepared)
    run_tfrsql("query", copy("indices", tmp_path), cwd=prepared)
    for name in ("flags", "indices"):
        assert_same_table(pd.read_parquet(tmp_path / f"{name}.parquet"), in_python["indices"])


def test_the_usa(data, tmp_path):
    files = [data / "hfd/usa/USAbirthsRRbo.txt", data / "hfd/usa/USAexposRR.txt"]
    run_shell(
        f"""{READ}
        CREATE TABLE births AS FROM read_hfd_births('{files[0]}');
        CREATE TABLE women AS FROM read_hfd_exposure('{files[1]}');
        COPY (FROM tfr_indices('births', 'women')) TO 'shell.parquet';""",
        cwd=tmp_path,
    )
    assert_same_table(pd.read_parquet(tmp_path / "shell.parquet"), tfrsql.indices(*files))


def test_every_macro_has_a_comment(prepared, con):
    listing = (
        "SELECT DISTINCT function_name FROM duckdb_functions() WHERE NOT internal "
        "AND function_type LIKE '%macro' AND comment LIKE '% % %.'"
    )
    stored = run_shell(f"{listing};", "-readonly", "-list", "-noheader", prepared / "installed.duckdb")
    assert sorted(stored.stdout.split()) == sorted(macro_names())
    assert sorted(name for (name,) in con.execute(listing).fetchall()) == sorted(macro_names())
