"""The script on Spark for a tiny input, which is nearly all planning, against the release's."""

import pandas as pd

import tfrsql
from benchmarks.frame import Bench
from benchmarks.local_engines import spark_session
from benchmarks.servers import BY_REGION, counts_and_women, from_spark, in_turn, released_script


def run(bench: Bench) -> None:
    script = tfrsql.compile("indices", "spark", stages="work", **BY_REGION)
    of_release = released_script(bench, "spark", "released").split(";\n\n")
    with spark_session() as spark:
        for role, table in counts_and_women(strata=2, years=5).items():
            table.to_parquet(path := bench.folder / f"tiny_{role}.parquet", index=False)
            spark.read.parquet(str(path)).createOrReplaceTempView(role)

        def in_stages(statements: list[str], name: str) -> pd.DataFrame:
            for statement in statements:
                spark.sql(statement)
            return from_spark(spark.table(f"{name}__result"))

        released, stored = in_turn(
            bench,
            {
                "The release's script": lambda: in_stages(of_release, "released"),
                "The script": lambda: in_stages([script], "work"),
            },
        )
    bench.agree(released.typical, stored.typical)
    bench.ratio("The script over the release's", stored, released)
