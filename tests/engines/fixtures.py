"""Each engine runs a job on DataFrames: DuckDB and PostgreSQL through compile, Spark by the Python call."""

import shutil
from contextlib import contextmanager
from importlib.util import find_spec

import duckdb
import pandas as pd
import pytest

import tfrsql
from benchmarks.local_engines import copy_to_postgres, postgres_programs, postgres_server, spark_session
from tests.support import require
from tfrsql.quoting import quote_name

# On tables this small, generating code and adapting plans take longer than running them.
QUICK_ON_SPARK = {
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.autoBroadcastJoinThreshold": "-1",
    "spark.sql.constraintPropagation.enabled": "false",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.maxPlanStringLength": "1000",
}


def put_package(folder):
    """The dbt package of the present models."""
    tfrsql.dbt(folder)


class Compiled:
    def compiled(self, job, tables, **options):
        names = {role: f'The "{role}". Table' for role in tables}
        for role, table in tables.items():
            self.load(names[role], table)
        quoted = {role: quote_name(name) for role, name in names.items()}
        sql = tfrsql.compile(job, self.dialect, **quoted, **options)
        if "stages" not in options:
            return self.query(sql)
        self.con.execute(sql)
        return self.query(f"SELECT * FROM {options['stages']}__result")

    run = compiled


class DuckDB(Compiled):
    dialect, error = "duckdb", duckdb.Error

    def __init__(self):
        self.con = duckdb.connect()

    def load(self, name, table):
        self.con.register("loaded", table)
        self.con.execute(f"CREATE OR REPLACE TABLE {quote_name(name)} AS FROM loaded")

    def query(self, sql):
        return self.con.execute(sql).df()


class Postgres(Compiled):
    dialect = "postgres"

    def __init__(self, address):
        import psycopg

        self.address, self.error = address, psycopg.Error
        self.con = psycopg.connect(**address, autocommit=True, options="-c jit=off")

    def load(self, name, table):
        copy_to_postgres(self.con, name, table)

    def query(self, sql):
        # With parameters, even none, psycopg reads per cent signs, as it does for pandas.
        cursor = self.con.execute(sql, ())
        return pd.DataFrame(cursor.fetchall(), columns=[column.name for column in cursor.description])


class Spark:
    dialect, error = "spark", tfrsql.TfrsqlError

    def __init__(self, session, folders):
        self.session, self.folders = session, folders

    def frame(self, table):
        path = self.folders.mktemp("spark") / "table.parquet"
        table.to_parquet(path, index=False)
        return self.session.read.parquet(str(path))

    def run(self, job, tables, shape=None, **options):
        frames = {role: self.frame(table) for role, table in tables.items()}
        return self.fetched(getattr(tfrsql, job)(**frames, **options))

    @contextmanager
    def as_users_have_it(self):
        for name in QUICK_ON_SPARK:
            self.session.conf.unset(name)
        self.session.conf.set("spark.sql.shuffle.partitions", "2")
        try:
            yield
        finally:
            for name, value in QUICK_ON_SPARK.items():
                self.session.conf.set(name, value)

    def load(self, name, table):
        self.frame(table).createOrReplaceTempView(name)

    def query(self, sql):
        return self.fetched(self.session.sql(sql))

    def compiled(self, job, tables, **options):
        for role, table in tables.items():
            self.load(role, table)
        self.session.sql(tfrsql.compile(job, "spark", **{role: role for role in tables}, **options))
        return self.query(f"SELECT * FROM tfr_{job}__result")

    def fetched(self, frame):
        return pd.DataFrame(frame.collect(), columns=frame.columns)


@pytest.fixture(scope="session")
def on_duckdb():
    return DuckDB()


@pytest.fixture(scope="session")
def on_postgres():
    require(postgres_programs() and find_spec("psycopg"), "PostgreSQL or psycopg is not installed")
    with postgres_server() as address:
        engine = Postgres(address)
        with engine.con:
            yield engine


@pytest.fixture(scope="session")
def on_spark(tmp_path_factory):
    require(shutil.which("java") and find_spec("pyspark"), "Java or pyspark is not installed")
    settings = {"spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=512m"}
    with spark_session(settings | QUICK_ON_SPARK) as session:
        yield Spark(session, tmp_path_factory)


@pytest.fixture(params=["duckdb", "postgres", "spark"])
def engine(request):
    return request.getfixturevalue(f"on_{request.param}")
