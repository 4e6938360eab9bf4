"""The lives of 2 million women split by year, age and parity, against a row for each month."""

from benchmarks.frame import Bench
from benchmarks.histories import simulated_histories, split_with_tfrsql
from benchmarks.peers.woman_months import split_by_month


def run(bench: Bench) -> None:
    folder, women = simulated_histories(bench, 2_000_000)
    bench.say(f"{women:,} women with weights, observed from 15 to 49 or to the interview")
    by_month = bench.measure("A row for each month, in DuckDB", split_by_month, folder)
    ours = bench.measure("tfr_survey_cells", split_with_tfrsql, folder)
    # A cell sums up to 100,000 weights, in another order.
    bench.agree(by_month, ours, tolerance=1e-6)

    bench.target("Times as fast as a row for each month", by_month.seconds / ours.seconds, at_least=4)
    bench.target("Peak memory in MB", ours.megabytes, at_most=1000)
