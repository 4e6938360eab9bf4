"""A script replaces the whole result or nothing, even under a client that carries on after an error."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pandas as pd
import pytest

import tfrsql
from benchmarks.local_engines import postgres_programs
from tests import small_country
from tests.engines.comparing import assert_agree, once_by_macro
from tests.support import require

SECRET = "Jane Roe"
CLEAN = small_country.counts(range(2000, 2002)).assign(exposure=small_country.WOMEN)
NEGATIVE = small_country.changed(CLEAN, "age == 37", births=-20.0)


def said_by(command, script):
    done = subprocess.run(command, input=script, capture_output=True, encoding="utf-8", check=False)
    return done.stdout + done.stderr


class Psql:
    def __init__(self, engine):
        self.dialect, self.load, self.query = engine.dialect, engine.load, engine.query
        address = " ".join(f"{name}={value}" for name, value in engine.address.items())
        self.command = [postgres_programs() / "psql", "--no-psqlrc", address, "-f", "-"]
        self.execute("DROP SCHEMA IF EXISTS staged CASCADE; CREATE SCHEMA staged")

    def execute(self, script):
        return said_by(self.command, script)

    def tables(self):
        return set(self.query("SELECT tablename FROM pg_tables WHERE schemaname = 'staged'").tablename)


class Shell:
    dialect = "duckdb"

    def __init__(self, folder):
        self.shell, self.path = shutil.which("duckdb", path=Path(sys.executable).parent), folder / "own.db"
        require(self.shell, "duckdb-cli is not installed")
        self.execute("CREATE SCHEMA staged")

    def load(self, name, table):
        with duckdb.connect(self.path) as con:
            con.register("loaded", table)
            con.execute(f"CREATE OR REPLACE TABLE {name} AS FROM loaded")

    def query(self, sql):
        with duckdb.connect(self.path) as con:
            return con.execute(sql).df()

    def execute(self, script):
        return said_by([self.shell, "-init", os.devnull, self.path], f".bail off\n{script}")

    def tables(self):
        return set(self.query("FROM duckdb_tables() WHERE schema_name = 'staged'").table_name)


class SparkSql:
    dialect = "spark"

    def __init__(self, engine):
        self.session, self.load, self.query = engine.session, engine.load, engine.query
        self.execute("DROP SCHEMA IF EXISTS staged CASCADE;\n\nCREATE SCHEMA staged")

    def execute(self, script):
        from pyspark.errors import PySparkException

        said = ""
        for statement in script.split(";\n\n"):
            try:
                self.session.sql(statement)
            except PySparkException as error:
                said += str(error)
        return said

    def tables(self):
        return set(self.query("SHOW TABLES IN staged").query("not isTemporary").tableName)


@pytest.fixture(params=["duckdb", "postgres", "spark"])
def client(request, tmp_path):
    if request.param == "duckdb":
        return Shell(tmp_path)
    return {"postgres": Psql, "spark": SparkSql}[request.param](
        request.getfixturevalue(f"on_{request.param}")
    )


def run(client, births, job, **options):
    client.load("staged_births", births)
    sql = tfrsql.compile(job, client.dialect, births="staged_births", stages="staged.work", **options)
    return client.execute(sql)


def test_the_whole_result_is_replaced_or_nothing(client):
    def assert_published(births):
        expected = once_by_macro("births", {"registry": births})
        keys = list(expected.columns)
        assert_agree(client.query("SELECT * FROM staged.seen").sort_values(keys), expected.sort_values(keys))

    clean, doubled = (CLEAN.drop(columns="exposure").assign(births=CLEAN.births * n) for n in (1, 2))
    run(client, clean, "births", shape="counts")
    client.execute("CREATE VIEW staged.seen AS SELECT * FROM staged.work__result")
    tables = client.tables()
    assert "tfrsql: negative births" in run(client, NEGATIVE, "births", shape="counts")
    assert client.tables() == tables
    assert "no_such_column" in run(
        client, doubled, "births", shape="counts", where="births: no_such_column = 1"
    )
    assert_published(clean)
    run(client, doubled, "births", shape="counts")
    assert_published(doubled)
    assert client.tables() == tables


def test_a_protected_script_leaves_only_its_result_and_quotes_no_value(client):
    said = run(client, NEGATIVE, "indices", min_count=5)
    assert "tfrsql: negative births" in said and "age 37" not in said and not client.tables()
    client.execute("CREATE TABLE staged.work__counts AS SELECT 3 AS births")
    run(client, CLEAN, "indices", min_count=5)
    assert client.tables() == {"work__result"}
    found = client.query("SELECT * FROM staged.work__result ORDER BY year")
    assert_agree(found, once_by_macro("indices", {"births": CLEAN}, min_count=5))
    if client.dialect != "duckdb":
        said = run(
            client, CLEAN.assign(age=SECRET), "indices", min_count=5, columns={"age": "CAST(age AS INT)"}
        )
        assert "leave out min_count" in said and SECRET not in said and client.tables() == {"work__result"}


def test_postgres_keeps_a_result_under_a_view_if_the_columns_would_change(on_postgres):
    client, births = Psql(on_postgres), CLEAN.drop(columns="exposure").assign(region=1)
    run(client, births, "births", shape="counts")
    client.execute("CREATE VIEW staged.seen AS SELECT * FROM staged.work__result")
    assert "other objects depend" in run(client, births, "births", shape="counts", by=["region"])
    assert "region" not in client.query("SELECT * FROM staged.work__result")
    client.execute("DROP VIEW staged.seen")
    run(client, births, "births", shape="counts", by=["region"])
    assert "region" in client.query("SELECT * FROM staged.work__result")


@pytest.mark.parametrize("name", ["on_duckdb", "on_postgres"])
def test_a_protected_select_quotes_no_text_that_is_no_date(name, request):
    engine = request.getfixturevalue(name)
    births = pd.DataFrame({"birth_date": [SECRET, "2021-02-29", "2020-02-29"], "age": [25, 26, 1e12]})
    with pytest.raises(engine.error, match=r"tfrsql: cannot read '\[...\]' in birth_date") as raised:
        engine.run(
            "indices", {"births": births, "population": small_country.women()}, shape="registry", min_count=5
        )
    assert SECRET not in str(raised.value)
