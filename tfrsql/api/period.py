"""The period indices and the tables behind them, as DataFrames."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from tfrsql.api.wrapper import job_function
from tfrsql.engine import Connection
from tfrsql.readers import ReadOptions, Source
from tfrsql.runner import run

rates = job_function("tfr_rates")
hazards = job_function("tfr_hazards")
life_table = job_function("tfr_life_table")
parity_distribution = job_function("tfr_parity_distribution")
indices_by_order = job_function("tfr_indices_by_order")


def births(
    registry: Source,
    by: Sequence[str] = (),
    *,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
    con: Connection | None = None,
    **options: Any,
) -> pd.DataFrame:
    """A registry counted by year, age and birth order: the macro tfr_births."""
    return run("tfr_births", {"registry": registry, "by": by, **options}, con, columns, read)


def indices(
    births: Source,
    population: Source | None = None,
    by: Sequence[str] = (),
    per_order: bool = False,
    columns: Mapping[str, str] | None = None,
    *,
    read: ReadOptions | None = None,
    con: Connection | None = None,
    **options: Any,
) -> pd.DataFrame:
    """Every period index for each year: the macro tfr_indices, or tfr_indices_by_order with `per_order`.

    A table is a DataFrame, a DuckDB relation, a path, or the name of a table in `con`. `columns` maps
    our column names to the caller's columns or SQL expressions. Other keywords are the macro's options.
    """
    job = "tfr_indices_by_order" if per_order else "tfr_indices"
    return run(job, {"births": births, "population": population, "by": by, **options}, con, columns, read)
