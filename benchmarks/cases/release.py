"""A protected workbook for 3,000 areas in three tiers and ten years, against an unprotected one."""

from pathlib import Path
from typing import Any

from benchmarks.frame import Bench, quiet_connection, timed
from benchmarks.period import registry_tables

_YEARS = 10
_TIERS = ["province", "district", "town"]


def _release(folder: Path, min_count: int | None) -> Any:
    import pandas as pd

    import tfrsql

    output, areas = folder / "release.xlsx", folder / "areas.parquet"
    with quiet_connection(memory_limit="1400MB") as con, timed():
        tfrsql.release(
            *registry_tables(folder),
            _TIERS,
            areas=areas,
            subtotals=True,
            min_count=min_count,
            output=output,
            con=con,
        )
    return pd.read_excel(output, "Headline figures", header=3)["Live births"].sum()


def run(bench: Bench) -> None:
    areas, yearly = bench.scaled(3000, 10), bench.scaled(750_000)
    folder = bench.simulated(births_per_year=yearly, regions=areas, years=_YEARS, size_ratio=100)
    bench.say(f"{yearly * _YEARS:,} rows, {areas:,} areas in three tiers and {_YEARS} years")
    plain = bench.measure("The workbook", _release, folder, None, repeats=1)
    protected = bench.measure("The workbook with min_count", _release, folder, 10, repeats=1)
    bench.expect(
        plain.answer == protected.answer == yearly * _YEARS, "the workbook's totals hold every birth"
    )
    bench.target("Protected over unprotected", protected.seconds / plain.seconds, at_most=2)
    bench.target("Protected: peak memory in MB", protected.megabytes, at_most=2000)
