"""50 million registry rows to every index on Spark, against Spark's own count of them."""

from statistics import median

import tfrsql
from benchmarks.frame import Bench, Measurement
from benchmarks.local_engines import spark_session
from benchmarks.period import simulated_registry
from benchmarks.servers import figures, from_spark, in_turn

_COUNT = """
    SELECT region, year(birth_date) AS year, birth_order,
        CAST(floor(months_between(birth_date, mother_birth_date) / 12) AS INT) AS age, count(*) AS births
    FROM {births} GROUP BY ALL
"""


def run(bench: Bench) -> None:
    folder, rows = simulated_registry(bench, 50_000_000)
    paths = [str(folder / f"{name}.parquet") for name in ("births", "women")]
    bench.say(f"{rows:,} rows in random order: two dates, the order and 20 regions")
    with spark_session() as spark:
        births, women = map(spark.read.parquet, paths)
        count, indices = in_turn(
            bench,
            {
                "Spark's own count": lambda: sum(
                    row.births for row in spark.sql(_COUNT, births=births).collect()
                ),
                "Every index": lambda: from_spark(tfrsql.indices(births, women, by=["region"])),
            },
        )
    bench.expect(count.typical.answer == rows, "Spark counts every row")
    bench.agree(Measurement("DuckDB", 0, 0, figures(tfrsql.indices(*paths, by=["region"]))), indices.typical)
    beyond = [ours.seconds - own.seconds for ours, own in zip(indices.each, count.each, strict=True)]
    bench.target("Seconds beyond Spark's own count", median(beyond), at_most=20)
