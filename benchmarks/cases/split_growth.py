"""Birth histories split for ten times the women."""

from benchmarks.frame import Bench, Measurement
from benchmarks.histories import simulated_histories, split_with_tfrsql


def _split(bench: Bench, full_women: int) -> Measurement:
    import pandas as pd

    folder, women = simulated_histories(bench, full_women)
    found = bench.measure(f"{women:,} women", split_with_tfrsql, folder)
    given = pd.read_parquet(folder / "women.parquet", columns=["born", "interviewed", "weight"])
    years_lived = given.weight @ ((given.interviewed - given.born) / 12 - 15).clip(0, 35)
    bench.expect(abs(found.answer.exposure.sum() / years_lived - 1) < 1e-9, "every woman-year is counted")
    return found


def run(bench: Bench) -> None:
    small, large = _split(bench, 200_000), _split(bench, 2_000_000)
    bench.target("Ten times the women: time", large.seconds / small.seconds, at_most=12)
