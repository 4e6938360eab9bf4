"""Every index for 1,000 strata from a table of rates, against dense NumPy, and the TFR alone."""

from benchmarks.frame import Bench, with_source
from benchmarks.period import by_region, simulated_rates, with_numpy


def run(bench: Bench) -> None:
    rates, strata = simulated_rates(bench, 1000)
    bench.say(f"{strata:,} strata, 50 years, 44 ages and 5 orders, read from Parquet")
    numpy, every, limited, released, tfr = bench.alternate(
        {
            "Every index with NumPy": (with_numpy, rates),
            "Every index with tfr_indices": (by_region, "tfr_indices", [rates]),
            "The same, with memory_limit at 1.2 GB": (by_region, "tfr_indices", [rates], "*", "1200MB"),
            "Every index with the release": (with_source, bench.release(), by_region, "tfr_indices", [rates]),
            "SELECT region, year, tfr": (by_region, "tfr_indices", [rates], "region, year, tfr"),
        }
    )
    bench.agree(numpy.typical, every.typical, limited.typical)
    bench.agree(tfr.typical, numpy.typical)

    bench.ratio("Every index over NumPy's", every, numpy, at_most=7)
    bench.target("Every index: peak memory in MB", every.megabytes, at_most=1500)
    bench.ratio("With the limit, over NumPy's", limited, numpy, at_most=7)
    bench.target("With the limit: peak memory in MB", limited.megabytes, at_most=1500)
    bench.ratio("Every index over the release's", every, released)
    bench.ratio("The TFR alone over every index", tfr, every)
