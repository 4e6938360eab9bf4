"""What the jobs' functions share."""

import inspect
from collections.abc import Callable, Mapping
from functools import partial, wraps
from typing import Any, ParamSpec, TypeVar

import duckdb
import pandas as pd

from tfrsql.api.checking import with_readers_findings
from tfrsql.compiler.catalog import jobs
from tfrsql.errors import TfrsqlError
from tfrsql.runner import run, run_lazily

_P = ParamSpec("_P")
_R = TypeVar("_R")


def known_options(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """A misspelt option is a TfrsqlError that lists the right ones."""
    known = inspect.signature(function).parameters

    @wraps(function)
    def checked(*arguments: _P.args, **keywords: _P.kwargs) -> _R:
        _refuse_unknown(keywords, known)
        return function(*arguments, **keywords)

    return checked


def _refuse_unknown(keywords: Mapping[str, Any], known: Mapping[str, Any]) -> None:
    if unknown := sorted(keywords.keys() - known.keys()):
        raise TfrsqlError(f"There is no option {unknown[0]}. The options are {', '.join(known)}.")


def _choice(control: str, level: Any) -> str:
    """The level as the result prints it."""
    if level is None or isinstance(level, bool):
        return f"{control}={'NULL' if level is None else str(level).lower()}"
    return f"{control}={int(level) if isinstance(level, float) and level.is_integer() else level}"


def _run_with(runner: Callable[..., _R], job_name: str, given: Mapping[str, Any]) -> _R:
    arguments = dict(given)
    con, columns, read = (arguments.pop(name, None) for name in ("con", "columns", "read"))
    if "per_order" not in jobs()[job_name].options and arguments.pop("per_order", False):
        job_name += "_by_order"
    if isinstance(baseline := arguments.get("baseline"), Mapping):
        arguments["baseline"] = [_choice(control, level) for control, level in baseline.items()]
    return runner(job_name, arguments, con, columns, read)


def call_job(job_name: str, given: Mapping[str, Any]) -> pd.DataFrame:
    """`given` holds the arguments of the job's function."""
    call = partial(_run_with, run, job_name, given)
    return with_readers_findings(call, given["by"]) if job_name == "tfr_check" else call()


def relation(
    job: Callable[_P, pd.DataFrame], /, *arguments: _P.args, **keywords: _P.kwargs
) -> duckdb.DuckDBPyRelation:
    """A job's result as a lazy DuckDB relation: `relation(tfrsql.indices, births, women, con=con)`.

    It belongs to `con`, or to DuckDB's default connection. Its inputs stay registered there, and faults in
    the data are raised by DuckDB when it is run.
    """
    name = getattr(job, "__name__", str(job))
    if getattr(job, "__module__", None) != "tfrsql.api.jobs":
        raise TfrsqlError(f"{name} is not the function of one macro, such as tfrsql.indices.")
    signature = inspect.signature(job)
    _refuse_unknown(keywords, signature.parameters)
    return _run_with(run_lazily, f"tfr_{name}", signature.bind(*arguments, **keywords).arguments)
