"""The standardized TFR and the hazard models, as DataFrames."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol, TypeAlias

import pandas as pd

from tfrsql.compiler.catalog import jobs
from tfrsql.engine import Connection
from tfrsql.readers import ReadOptions, Source
from tfrsql.runner import run

Baseline: TypeAlias = Mapping[str, Any] | Sequence[str]


class FitFunction(Protocol):
    def __call__(
        self,
        table: Source | None = None,
        /,
        controls: Sequence[str] = (),
        by: Sequence[str] = (),
        *,
        baseline: Baseline = (),
        columns: Mapping[str, str] | None = None,
        read: ReadOptions | None = None,
        con: Connection | None = None,
        **options: Any,
    ) -> pd.DataFrame: ...


def _choice(control: str, level: Any) -> str:
    """The level as the result prints it."""
    if level is None or isinstance(level, bool):
        return f"{control}={'NULL' if level is None else str(level).lower()}"
    return f"{control}={int(level) if isinstance(level, float) and level.is_integer() else level}"


def _fit_function(job_name: str) -> FitFunction:
    table_name = next(iter(jobs()[job_name].options))

    def call(
        table: Source | None = None,
        /,
        controls: Sequence[str] = (),
        by: Sequence[str] = (),
        *,
        baseline: Baseline = (),
        columns: Mapping[str, str] | None = None,
        read: ReadOptions | None = None,
        con: Connection | None = None,
        **options: Any,
    ) -> pd.DataFrame:
        if isinstance(baseline, Mapping):
            baseline = [_choice(control, level) for control, level in baseline.items()]
        arguments = {table_name: table, "controls": controls, "by": by, "baseline": baseline, **options}
        return run(job_name, arguments, con, columns, read)

    call.__name__ = call.__qualname__ = job_name.removeprefix("tfr_")
    call.__doc__ = f"""{jobs()[job_name].summary}

    The table holds the {table_name}. `baseline` maps controls to levels, as in {{"education": "low"}}. Other
    keywords are the options of the macro {job_name}.
    """
    return call


standardized = _fit_function("tfr_standardized")
relative_risks = _fit_function("tfr_relative_risks")
standardized_rates = _fit_function("tfr_standardized_rates")
standardized_by_parity = _fit_function("tfr_standardized_by_parity")
hazard_model = _fit_function("tfr_hazard_model")
hazard_curves = _fit_function("tfr_hazard_curves")
