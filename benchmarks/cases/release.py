"""A protected workbook for 50 million rows, 3,000 areas and 20 years, against tfr_indices. Both have 2 GB."""

from pathlib import Path
from typing import Any

from benchmarks.frame import Bench, quiet_connection, timed
from benchmarks.period import by_region, registry_tables

_YEARS = 20


def _release(folder: Path) -> Any:
    import pandas as pd

    import tfrsql

    with quiet_connection(memory_limit="2GB") as con, timed():
        path = tfrsql.release(
            *registry_tables(folder), ["region"], min_count=10, output=folder / "release.xlsx", con=con
        )
    return pd.read_excel(path, "Headline figures", header=3)["Live births"].sum()


def run(bench: Bench) -> None:
    areas, yearly = bench.scaled(3000, 10), bench.scaled(2_500_000)
    folder = bench.simulated(births_per_year=yearly, regions=areas, years=_YEARS, size_ratio=100)
    bench.say(f"{yearly * _YEARS:,} rows, {areas:,} areas and {_YEARS} years")
    indices = bench.measure(
        "Every index with tfr_indices",
        by_region,
        "tfr_indices",
        registry_tables(folder),
        "*",
        "2GB",
        repeats=1,
    )
    release = bench.measure("The workbook with tfrsql.release", _release, folder, repeats=1)
    bench.expect(release.answer == yearly * _YEARS, "the workbook's totals hold every birth")
    bench.target("Release: time over tfr_indices", release.seconds / indices.seconds, at_most=2)
