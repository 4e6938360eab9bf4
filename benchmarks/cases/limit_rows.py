"""500 million registry rows to every index, with DuckDB's memory limit at 2 GB."""

from dataclasses import replace

from benchmarks.frame import Bench
from benchmarks.peers.dataframes import count_with_polars
from benchmarks.period import by_region, registry_tables, simulated_registry, tfr_of_counts


def run(bench: Bench) -> None:
    folder, rows = simulated_registry(bench, 500_000_000)
    tables = registry_tables(folder)
    bench.say(f"{rows:,} rows, {tables[0].stat().st_size / 1e9:.1f} GB of Parquet")
    ours = bench.measure(
        "Every index with tfr_indices", by_region, "tfr_indices", tables, "*", "2GB", repeats=1
    )
    polars = bench.measure("Count with polars, streaming", count_with_polars, tables[0], repeats=1)
    bench.agree(replace(polars, answer=tfr_of_counts(polars.answer, folder)), ours)
    bench.target("At the limit: time over polars' count", ours.seconds / polars.seconds)
