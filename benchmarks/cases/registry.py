"""50 million registry rows to counts, and to every index, against polars and pandas."""

from dataclasses import replace

from benchmarks.frame import Bench
from benchmarks.peers.dataframes import count_with_pandas, count_with_polars
from benchmarks.period import by_region, registry_tables, simulated_registry, tfr_of_counts


def run(bench: Bench) -> None:
    folder, rows = simulated_registry(bench, 50_000_000)
    births = folder / "births.parquet"
    bench.say(f"{rows:,} rows in random order: two dates, the order and 20 regions")
    polars = bench.measure("Count with polars, streaming", count_with_polars, births)
    pandas = bench.measure("Count with pandas", count_with_pandas, births)
    count = bench.measure("Count with tfr_births", by_region, "tfr_births", [births])
    bench.agree(polars, pandas, count, tolerance=0)
    indices = bench.measure("Every index with tfr_indices", by_region, "tfr_indices", registry_tables(folder))
    bench.agree(replace(polars, answer=tfr_of_counts(polars.answer, folder)), indices)

    bench.target("Count: times as fast as polars", polars.seconds / count.seconds, at_least=1.2)
    bench.target("Count: times as fast as pandas", pandas.seconds / count.seconds, at_least=4)
    bench.target("Count: peak memory in MB", count.megabytes, at_most=500)
    bench.target("Every index: time over polars' count", indices.seconds / polars.seconds, at_most=1.1)
