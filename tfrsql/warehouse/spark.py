"""Runs a job on Spark DataFrames. The rows stay on the cluster."""

import re
import uuid
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from typing import Any

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.catalog import Model
from tfrsql.compiler.rules import respelled
from tfrsql.engine import is_spark_table, without_own_names
from tfrsql.errors import TfrsqlError
from tfrsql.warehouse.engines import TESTED
from tfrsql.warehouse.jobs import portable_job
from tfrsql.warehouse.plan import Given, plan
from tfrsql.warehouse.statement import one_select
from tfrsql.warehouse.storing import stages
from tfrsql.withholding import messages_withheld

# Below this many rows, generating a stage's code takes longer than interpreting it.
_FEW_ROWS = 50_000
_WITHOUT_COMPILING = {
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.constraintPropagation.enabled": "false",
}


@contextmanager
def _clear_errors() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if ours := re.search(r"tfrsql: (.*?)(?: SQLSTATE: \w+)?$", str(error), re.MULTILINE):
            raise TfrsqlError(respelled(ours[1])) from error
        if type(error).__module__.startswith("pyspark.errors"):
            raise TfrsqlError(f"Spark: {without_own_names(str(error).strip().splitlines()[0])}") from error
        raise


def _stored(frame: Any) -> Any:
    """Spark would plan and compute a step again at each place that reads it."""
    has_folder = frame.sparkSession.conf.get("spark.checkpoint.dir", None)
    return frame.checkpoint() if has_folder else frame.localCheckpoint()


def _sized(frame: Any, rows: int) -> Any:
    """Spark multiplies its guesses of size at each join, and over many rounds they grow too long."""
    return frame.coalesce(1).limit(rows + 1)


@contextmanager
def _interpreted(session: Any) -> Iterator[None]:
    """For a stage of few rows. The session gets its settings back, and one that forbids them goes without."""
    with ExitStack() as undo:
        for name, value in _WITHOUT_COMPILING.items():
            with suppress(Exception):
                before = session.conf.get(name, None)
                session.conf.set(name, value)
                if before is None:
                    undo.callback(session.conf.unset, name)
                else:
                    undo.callback(session.conf.set, name, before)
        yield


def run_on_spark(job: Model, arguments: Mapping[str, Any], columns: Mapping[str, str]) -> Any:
    """The job's result, computed and stored on the executors, so that bad input fails in this call."""
    portable_job(job.name)
    frames = job.tables_among(arguments)
    if others := [name for name, frame in frames.items() if not is_spark_table(frame)]:
        raise TfrsqlError(
            f"{others[0]} is not a Spark DataFrame, but another table is. "
            "Use spark.createDataFrame or spark.table."
        )
    suffix = uuid.uuid4().hex
    given = {role: Given(f"`{PREFIX}given_{role}_{suffix}`", frame.columns) for role, frame in frames.items()}
    planned = plan(job, TESTED["spark"], given, arguments, columns)
    session = next(iter(frames.values())).sparkSession

    with messages_withheld(arguments), _clear_errors(), ExitStack() as cleanup:

        def keep(view: str, frame: Any) -> None:
            frame.createTempView(view.strip("`"))
            cleanup.callback(session.catalog.dropTempView, view.strip("`"))

        for role, frame in frames.items():
            keep(given[role].sql, frame)
        # The caller's tables are not counted, but taken to be large.
        sizes = {table.sql: _FEW_ROWS for table in given.values()}
        is_protected = arguments.get("min_count") is not None
        view_for = f"`{{}}_{suffix}`".format
        for step, stage in stages(job, planned, view_for).items():
            view, sql = view_for(step), one_select(stage, TESTED["spark"])
            is_small = sum(size for name, size in sizes.items() if name in sql) < _FEW_ROWS
            with _interpreted(session) if is_small else nullcontext():
                result = _stored(session.sql(sql))
                sizes[view] = result.count()
                keep(view, _sized(result, sizes[view]) if is_protected else result)
        return result
