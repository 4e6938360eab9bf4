"""A registry counted by region, year, age and order, with polars."""

from pathlib import Path
from typing import Any

from benchmarks.frame import timed

KEYS = ["region", "year", "age", "birth_order"]


def count_with_polars(births: Path, keys: list[str] = KEYS) -> Any:
    import polars as pl

    def month_and_day(date: pl.Expr) -> pl.Expr:
        return date.dt.month().cast(pl.Int16) * 32 + date.dt.day()

    born, mother = pl.col("birth_date"), pl.col("mother_birth_date")
    age = born.dt.year() - mother.dt.year() - (month_and_day(born) < month_and_day(mother))
    with timed():
        rows = pl.scan_parquet(births).select("region", "birth_order", year=born.dt.year(), age=age)
        counts = rows.group_by(keys).len("births").sort(keys).collect(engine="streaming")
    return counts.to_dict(as_series=False)
