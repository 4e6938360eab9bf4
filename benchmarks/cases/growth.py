"""Every index for ten times the rows, and for ten times the strata."""

from benchmarks.frame import Bench, Measurement
from benchmarks.period import by_region, registry_tables, simulated_rates, simulated_registry


def _from_rows(bench: Bench, full_rows: int) -> Measurement:
    folder, rows = simulated_registry(bench, full_rows)
    found = bench.measure(f"{rows:,} rows", by_region, "tfr_indices", registry_tables(folder))
    bench.expect(round(found.answer.births.sum()) == rows, "every birth is counted")
    return found


def _from_rates(bench: Bench, full_strata: int) -> Measurement:
    rates, strata = simulated_rates(bench, full_strata)
    found = bench.measure(f"{strata:,} strata", by_region, "tfr_indices", [rates])
    bench.expect(found.answer.dropna(subset="patfr").region.nunique() == strata, "every stratum has a PATFR")
    return found


def run(bench: Bench) -> None:
    small, large = _from_rows(bench, 5_000_000), _from_rows(bench, 50_000_000)
    few, many = _from_rates(bench, 100), _from_rates(bench, 1000)
    bench.target("Ten times the registry rows: time", large.seconds / small.seconds, at_most=12)
    bench.target("Ten times the registry rows: memory", large.megabytes / small.megabytes, at_most=1.25)
    bench.target("Ten times the strata: time", many.seconds / few.seconds, at_most=12)
