"""Every index on DuckDB, PostgreSQL and Spark, for 40 strata and for 400."""

import time
from collections.abc import Callable
from typing import Any

import pandas as pd

import tfrsql
from benchmarks.frame import Bench, Measurement
from benchmarks.local_engines import copy_to_postgres, postgres_server, spark_session
from tfrsql.simulation.scenario import Scenario
from tfrsql.simulation.tables import counts

_YEARS = 35
_COMPARED = ["region", "year", "tfr", "tfr_adj", "patfr", "tfr_suv_n", "tfr_suv_r", "tfr_suv_n_adj"]


def _tables(strata: int) -> dict[str, pd.DataFrame]:
    cells = counts(Scenario(births_per_year=20_000 * strata, regions=strata, years=_YEARS))
    women = cells[["region", "year", "age", "exposure"]].drop_duplicates()
    return {"births": cells.drop(columns="exposure"), "population": women}


def _best(bench: Bench, name: str, call: Callable[[], Any]) -> Measurement:
    """The servers are other processes, so only the clock's time is taken."""
    seconds = []
    for _ in range(bench.repeats):
        started = time.perf_counter()
        answer = call()
        seconds.append(time.perf_counter() - started)
    bench.say(f"{name:<46}{min(seconds):>9.3f} s")
    return Measurement(name, min(seconds), 0, answer[_COMPARED].apply(pd.to_numeric))


def _on_each_engine(bench: Bench, strata: int, postgres: Any, spark: Any) -> list[Measurement]:
    paths = {}
    for role, table in _tables(strata).items():
        copy_to_postgres(postgres, role, table)
        paths[role] = str(bench.folder / f"{role}_of_{strata}_strata.parquet")
        table.to_parquet(paths[role], index=False)
    sql = tfrsql.compile("indices", "postgres", births="births", population="population", by=["region"])

    def on_postgres() -> pd.DataFrame:
        cursor = postgres.execute(sql)
        return pd.DataFrame(cursor.fetchall(), columns=[column.name for column in cursor.description])

    def on_spark() -> pd.DataFrame:
        result: Any = tfrsql.indices(*map(spark.read.parquet, paths.values()), by=["region"])
        return pd.DataFrame(result.collect(), columns=result.columns)

    calls = {
        "DuckDB": lambda: tfrsql.indices(paths["births"], paths["population"], by=["region"]),
        "PostgreSQL": on_postgres,
        "Spark": on_spark,
    }
    found = [_best(bench, f"{engine}, {strata} strata", call) for engine, call in calls.items()]
    bench.agree(*found)
    return found


def run(bench: Bench) -> None:
    import psycopg

    bench.say(f"Counts and women for {_YEARS} years, 44 ages and 5 orders")
    with (
        postgres_server() as address,
        psycopg.connect(**address, autocommit=True, options="-c jit=off") as postgres,
        spark_session() as spark,
    ):
        few, many = (_on_each_engine(bench, times * bench.scaled(40), postgres, spark) for times in (1, 10))
    for small, large in zip(few, many, strict=True):
        bench.target(
            f"{small.name.split(',')[0]}: ten times the strata", large.seconds / small.seconds, at_most=12
        )
