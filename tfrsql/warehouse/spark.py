"""Runs a job on Spark DataFrames. The rows stay on the cluster."""

import re
import uuid
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from tfrsql.compiler.assemble import PREFIX, STEP_READ
from tfrsql.compiler.catalog import Model
from tfrsql.errors import TfrsqlError
from tfrsql.warehouse.engines import TESTED
from tfrsql.warehouse.jobs import is_row_by_row, portable_job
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


def run_on_spark(job: Model, arguments: Mapping[str, Any], columns: Mapping[str, str]) -> Any:
    """The job's result, computed and stored on the executors, so that bad input fails in this call."""
    portable_job(job.name)
    frames = {
        name: arguments[name]
        for name, option in job.options.items()
        if option.kind == "table" and arguments.get(name) is not None
    }
    if others := [
        name for name, frame in frames.items() if not type(frame).__module__.startswith("pyspark.sql")
    ]:
        raise TfrsqlError(
            f"{others[0]} is not a Spark DataFrame, but another table is. Use spark.createDataFrame or spark.table."
        )
    session = next(iter(frames.values())).sparkSession
    run_id, views = uuid.uuid4().hex, []

    def keep(name: str, frame: Any) -> str:
        views.append(f"{name}_{run_id}")
        frame.createTempView(views[-1])
        return views[-1]

    def select(sql: str) -> Any:
        return session.sql(STEP_READ.sub(lambda read: read[0] + f"_{run_id}" * (read[0] in readers), sql))

    try:
        with _clear_errors():
            given = {
                role: Given(keep(f"{PREFIX}given_{role}", df), df.columns) for role, df in frames.items()
            }
            planned = plan(job, TESTED["spark"], given, arguments, columns)
            reads = Counter(STEP_READ.findall("\n".join([*(s.sql for s in planned.steps), planned.result])))
            readers = {step.name: reads[step.name] for step in planned.steps}
            last_guard = max(list(readers).index(PREFIX + name) for name in job.listed("guards"))
            for place, step in enumerate(planned.steps):
                frame = select(step.sql)
                is_shared = readers[step.name] > 1 and not is_row_by_row(step)
                keep(step.name, _stored(frame) if is_shared else frame)
                if place == last_guard:
                    select(f"SELECT {planned.guard} AS passed").write.format("noop").mode("overwrite").save()
            return _stored(select(planned.result))
    finally:
        for view in views:
            session.catalog.dropTempView(view)
