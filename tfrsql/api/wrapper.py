"""The Python function for a macro that takes births and a population."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

import pandas as pd

from tfrsql.compiler.catalog import jobs
from tfrsql.engine import Connection
from tfrsql.readers import ReadOptions, Source
from tfrsql.runner import run


class JobFunction(Protocol):
    def __call__(
        self,
        births: Source,
        population: Source | None = None,
        by: Sequence[str] = (),
        *,
        columns: Mapping[str, str] | None = None,
        read: ReadOptions | None = None,
        con: Connection | None = None,
        **options: Any,
    ) -> pd.DataFrame: ...


def job_function(job_name: str) -> JobFunction:
    def call(
        births: Source,
        population: Source | None = None,
        by: Sequence[str] = (),
        *,
        columns: Mapping[str, str] | None = None,
        read: ReadOptions | None = None,
        con: Connection | None = None,
        **options: Any,
    ) -> pd.DataFrame:
        arguments = {"births": births, "population": population, "by": by, **options}
        return run(job_name, arguments, con, columns, read)

    call.__name__ = call.__qualname__ = job_name.removeprefix("tfr_")
    call.__doc__ = f"""{jobs()[job_name].summary}

    This is the macro {job_name} as a DataFrame. The arguments are those of `tfrsql.indices`.
    """
    return call
