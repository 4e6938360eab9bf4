"""Every index for 1,000 strata from a table of rates, against dense NumPy, and the TFR alone."""

from benchmarks.frame import Bench
from benchmarks.period import by_region, simulated_rates, with_numpy


def run(bench: Bench) -> None:
    rates, strata = simulated_rates(bench, 1000)
    bench.say(f"{strata:,} strata, 50 years, 44 ages and 5 orders, read from Parquet")
    numpy = bench.measure("Every index with NumPy", with_numpy, rates)
    every = bench.measure("Every index with tfr_indices", by_region, "tfr_indices", [rates])
    # The closed form behind tfr_suv_r lets a trace of women through a hazard of 1.
    bench.agree(numpy, every, tolerance=1e-5)
    tfr = bench.measure("SELECT region, year, tfr", by_region, "tfr_indices", [rates], "region, year, tfr")
    bench.agree(tfr, numpy)

    bench.target("Every index: time over NumPy's", every.seconds / numpy.seconds, at_most=10)
    bench.target("The TFR alone: time over every index", tfr.seconds / every.seconds)
