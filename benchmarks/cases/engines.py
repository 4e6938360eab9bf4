"""Every index on DuckDB, PostgreSQL and Spark, for 40 strata and for 400."""

from typing import Any

import tfrsql
from benchmarks.frame import Bench, Runs
from benchmarks.local_engines import copy_to_postgres, postgres_server, spark_session
from benchmarks.servers import BY_REGION, YEARS, counts_and_women, figures, from_postgres, from_spark, in_turn


def _on_each_engine(bench: Bench, strata: int, postgres: Any, spark: Any) -> list[Runs]:
    paths = []
    for role, table in counts_and_women(strata).items():
        copy_to_postgres(postgres, role, table)
        paths.append(str(bench.folder / f"{role}_of_{strata}_strata.parquet"))
        table.to_parquet(paths[-1], index=False)
    sql = tfrsql.compile("indices", "postgres", **BY_REGION)
    calls = {
        "DuckDB": lambda: figures(tfrsql.indices(*paths, by=["region"])),
        "PostgreSQL": lambda: from_postgres(postgres, sql),
        "Spark": lambda: from_spark(tfrsql.indices(*map(spark.read.parquet, paths), by=["region"])),
    }
    found = in_turn(bench, {f"{engine}, {strata} strata": call for engine, call in calls.items()})
    bench.agree(*(runs.typical for runs in found))
    return found


def run(bench: Bench) -> None:
    import psycopg

    bench.say(f"Counts and women for {YEARS} years, 44 ages and 5 orders")
    with (
        postgres_server() as address,
        psycopg.connect(**address, autocommit=True, options="-c jit=off") as postgres,
        spark_session() as spark,
    ):
        few, many = (_on_each_engine(bench, times * bench.scaled(40), postgres, spark) for times in (1, 10))
    for small, large in zip(few, many, strict=True):
        bench.ratio(f"{small.typical.name.split(',')[0]}: ten times the strata", large, small, at_most=12)
