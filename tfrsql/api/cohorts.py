"""The fertility of birth cohorts, as DataFrames."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from tfrsql.api.wrapper import job_function
from tfrsql.engine import Connection
from tfrsql.readers import ReadOptions, Source

_totals = job_function("tfr_cohorts")
cohorts_by_order = job_function("tfr_cohorts_by_order")


def cohorts(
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
    """Each birth cohort's fertility: the macro tfr_cohorts, or tfr_cohorts_by_order with `per_order`.

    The arguments are those of `tfrsql.indices`.
    """
    job = cohorts_by_order if per_order else _totals
    return job(births, population, by, columns=columns, read=read, con=con, **options)
