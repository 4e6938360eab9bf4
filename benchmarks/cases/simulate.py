"""Writing a simulated registry, at two sizes."""

import tempfile
from pathlib import Path

from benchmarks.frame import Bench, quiet_connection, timed


def write_registry(parent: Path, births_per_year: int) -> None:
    from tfrsql import simulate

    with tempfile.TemporaryDirectory(dir=parent) as folder, quiet_connection() as con, timed():
        simulate(folder, births_per_year=births_per_year, regions=20, con=con)


def run(bench: Bench) -> None:
    small, large = (
        bench.measure(f"{50 * size:,} rows", write_registry, bench.folder, size, repeats=1)
        for size in (bench.scaled(100_000), 10 * bench.scaled(100_000))
    )
    bench.target("Ten times the rows: time", large.seconds / small.seconds, at_most=12)
    bench.target("Ten times the rows: memory", large.megabytes / small.megabytes, at_most=1.25)
