"""Every index for 1,000 strata from a table of rates, against the release and dense NumPy."""

from benchmarks.frame import Bench, with_source
from benchmarks.period import by_region, simulated_rates, with_numpy


def run(bench: Bench) -> None:
    rates, strata = simulated_rates(bench, 1000)
    bench.say(f"{strata:,} strata, 50 years, 44 ages and 5 orders, read from Parquet")
    numpy, every, released = bench.alternate(
        {
            "Every index with NumPy": (with_numpy, rates),
            "Every index with tfr_indices": (by_region, "tfr_indices", [rates]),
            "Every index with the release": (with_source, bench.release(), by_region, "tfr_indices", [rates]),
        }
    )
    bench.agree(numpy.typical, every.typical, released.typical)

    bench.ratio("Every index over the release's", every, released, at_most=0.45)
    bench.target("Every index: peak memory in MB", every.megabytes, at_most=1500)
    bench.ratio("Every index over NumPy's", every, numpy)
