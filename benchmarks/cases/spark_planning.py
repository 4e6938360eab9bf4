"""Compiled SQL on Spark for a tiny input: stored stages with no settings, against the release's SELECT."""

import re

import pandas as pd

import tfrsql
from benchmarks.frame import Bench
from benchmarks.local_engines import spark_session
from benchmarks.servers import BY_REGION, counts_and_women, from_spark, in_turn, released_sql


def run(bench: Bench) -> None:
    script = tfrsql.compile("indices", "spark", stages="work", **BY_REGION)
    of_release = released_sql(bench, "spark")
    settings = dict(re.findall(r"SET (\S+) = (\w+);", of_release))
    with spark_session() as spark:
        for role, table in counts_and_women(strata=2, years=5).items():
            table.to_parquet(path := bench.folder / f"tiny_{role}.parquet", index=False)
            spark.read.parquet(str(path)).createOrReplaceTempView(role)

        def in_stages() -> pd.DataFrame:
            for statement in script.split(";\n\n"):
                spark.sql(statement)
            return from_spark(spark.table("work__result"))

        def as_released() -> pd.DataFrame:
            for name, value in settings.items():
                spark.conf.set(name, value)
            result = from_spark(spark.sql(of_release))
            for name in settings:
                spark.conf.unset(name)
            return result

        released, stored = in_turn(bench, {"The release's SELECT": as_released, "Stored stages": in_stages})
    bench.agree(released.typical, stored.typical)
    bench.ratio("Stored stages over the release's", stored, released, at_most=0.2)
