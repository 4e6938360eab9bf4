"""Every index for 5,000 strata, with DuckDB's memory limit at 2 GB. NumPy has no limit."""

from benchmarks.frame import Bench
from benchmarks.period import by_region, simulated_rates, with_numpy


def run(bench: Bench) -> None:
    rates, strata = simulated_rates(bench, 5000)
    bench.say(f"{strata:,} strata, 50 years, 44 ages and 5 orders, read from Parquet")
    ours = bench.measure(
        "Every index with tfr_indices", by_region, "tfr_indices", [rates], "*", "2GB", repeats=1
    )
    numpy = bench.measure("Every index with NumPy", with_numpy, rates, repeats=1)
    bench.agree(numpy, ours, tolerance=1e-5)
    bench.target("At the limit: time over NumPy's", ours.seconds / numpy.seconds)
