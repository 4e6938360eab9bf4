"""Runs a job on Spark DataFrames. The rows stay on the cluster."""

import re
import uuid
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from typing import Any

from tfrsql.compiler.assemble import PREFIX, STEP_READ
from tfrsql.compiler.catalog import Model, guard_of
from tfrsql.engine import is_spark_table
from tfrsql.errors import TfrsqlError
from tfrsql.warehouse.engines import TESTED
from tfrsql.warehouse.jobs import portable_job, shared_steps
from tfrsql.warehouse.plan import Given, plan


@contextmanager
def _clear_errors() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if ours := re.search(r"tfrsql: (.*?)(?: SQLSTATE: \w+)?$", str(error), re.MULTILINE):
            raise TfrsqlError(ours[1]) from error
        if type(error).__module__.startswith("pyspark.errors"):
            raise TfrsqlError(f"Spark: {str(error).strip().splitlines()[0]}") from error
        raise


def _stored(frame: Any) -> Any:
    """Spark would plan and compute a step again at each place that reads it."""
    has_folder = frame.sparkSession.conf.get("spark.checkpoint.dir", None)
    return frame.checkpoint() if has_folder else frame.localCheckpoint()


class _Views:
    """Temporary views under names that no other call has."""

    def __init__(self, session: Any) -> None:
        self._session, self._suffix = session, uuid.uuid4().hex
        self._names: dict[str, str] = {}

    def keep(self, name: str, frame: Any) -> None:
        self._names[name] = f"{name}_{self._suffix}"
        frame.createTempView(self._names[name])

    def select(self, sql: str) -> Any:
        return self._session.sql(STEP_READ.sub(lambda read: self._names.get(read[0], read[0]), sql))

    def close(self) -> None:
        for view in self._names.values():
            self._session.catalog.dropTempView(view)


def run_on_spark(job: Model, arguments: Mapping[str, Any], columns: Mapping[str, str]) -> Any:
    """The job's result, computed and stored on the executors, so that bad input fails in this call."""
    portable_job(job.name)
    frames = job.tables_among(arguments)
    if others := [name for name, frame in frames.items() if not is_spark_table(frame)]:
        raise TfrsqlError(
            f"{others[0]} is not a Spark DataFrame, but another table is. "
            "Use spark.createDataFrame or spark.table."
        )
    given = {role: Given(f"{PREFIX}given_{role}", frame.columns) for role, frame in frames.items()}
    planned = plan(job, TESTED["spark"], given, arguments, columns)
    last_guard = f"{PREFIX}{guard_of(job)}"
    stored = {*shared_steps(planned.steps, planned.result), last_guard}

    with _clear_errors(), closing(_Views(next(iter(frames.values())).sparkSession)) as views:
        for role, frame in frames.items():
            views.keep(given[role].sql, frame)
        for step in planned.steps:
            frame = views.select(step.sql)
            views.keep(step.name, _stored(frame) if step.name in stored else frame)
            if step.name == last_guard:
                views.select(f"SELECT {planned.guard} AS passed").write.format("noop").mode(
                    "overwrite"
                ).save()
        return _stored(views.select(planned.result))
