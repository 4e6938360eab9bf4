"""Runs a job on the caller's tables. Only a lazy result leaves anything in the connection."""

import atexit
import re
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from typing import Any, cast

import duckdb
import pandas as pd

from tfrsql.compiler.assemble import steps_of
from tfrsql.compiler.catalog import Model, jobs, models
from tfrsql.compiler.duckdb_sql import BIRTHS, GIVEN, IS_VERSION_1, on_tables, query, seeing_query
from tfrsql.compiler.options import resolve
from tfrsql.compiler.orders import DEFAULT_ORDERS
from tfrsql.compiler.rules import worded
from tfrsql.compiler.seen import FROM_PARQUET
from tfrsql.compiler.text import with_options
from tfrsql.engine import Connection, borrowed, clear_errors, duckdb_only, is_spark_table
from tfrsql.errors import TfrsqlError
from tfrsql.frames import as_given
from tfrsql.quoting import quote_value
from tfrsql.readers import ReadOptions, open_tables, with_second_look
from tfrsql.udfs import udfs_registered
from tfrsql.withholding import messages_withheld

_ONE_PARQUET_FILE = re.compile(r"FROM read_parquet\(\[?'[^']*'[])]")


def _check_options(con: Connection, job: Model, options: Mapping[str, Any]) -> None:
    """Ask the job's own rules on its options, before any file is read."""
    if "input_guard" not in job.listed("guards"):
        return
    values = job.fixed | {name: quote_value(value) for name, value in options.items()}
    (step,) = steps_of(models()["option_guard"], DEFAULT_ORDERS)
    with clear_errors():
        ((found,),) = con.execute(with_options(step.sql, values)).fetchall()
    if found:
        raise TfrsqlError(worded(found))


def seen_of(
    con: Connection, job: Model, options: Mapping[str, Any], selects: Mapping[str, str]
) -> dict[str, bool]:
    """Which kinds of steps these tables may need. `selects` is keyed by the option."""
    if (asking := seeing_query(job, options)) is None:
        return {}
    types = con.execute(f"DESCRIBE {on_tables(asking, selects)}").fetchall()
    from_parquet = any(_ONE_PARQUET_FILE.search(selects.get(role, "")) for role in BIRTHS)
    return {name: kind == "BOOLEAN" for name, kind, *_ in types} | {FROM_PARQUET: from_parquet}


@contextmanager
def prepared(
    con: Connection,
    job_name: str,
    arguments: Mapping[str, Any],
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
) -> Iterator[str]:
    """Yield the job as one SELECT, valid on `con` inside the block. Tables may be of any kind."""
    job = jobs()[job_name]
    sources = job.tables_among(arguments)
    names = {role: GIVEN + role for role in sources}
    options = resolve(job.options, {**arguments, **names})
    _check_options(con, job, options)
    with (
        clear_errors(),
        messages_withheld(options),
        udfs_registered(con, job.listed("udf")) as with_udfs,
        open_tables(con, sources, options, columns or {}, read or ReadOptions()) as inputs,
    ):
        options.update(inputs.options, **{role: GIVEN + role for role in inputs.selects})
        options |= seen_of(con, job, options, inputs.selects)
        yield on_tables(with_udfs(query(job, options, is_long=IS_VERSION_1)), inputs.selects)


def run(
    job_name: str,
    arguments: Mapping[str, Any],
    con: Connection | None = None,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
) -> pd.DataFrame:
    """The job's result. For Spark DataFrames it is one too."""
    if any(is_spark_table(table) for table in arguments.values()):
        from tfrsql.warehouse.spark import run_on_spark

        if con is not None or read is not None:
            raise TfrsqlError("con and read do not apply to Spark DataFrames. Leave them out.")
        return cast(pd.DataFrame, run_on_spark(jobs()[job_name], arguments, columns or {}))
    with borrowed(con) as connection:

        def attempt(reading: ReadOptions) -> pd.DataFrame:
            with prepared(connection, job_name, arguments, columns, reading) as sql:
                return connection.execute(sql).df()

        return as_given(with_second_look(read, attempt), job_name, arguments, columns or {})


def _release(held: ExitStack) -> None:
    # The connection may be closed by now.
    with suppress(TfrsqlError, duckdb.Error):
        held.close()


def run_lazily(
    job_name: str,
    arguments: Mapping[str, Any],
    con: Connection | None = None,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
) -> duckdb.DuckDBPyRelation:
    """Relations made from the result may outlive it, so scratch files are kept until the program ends."""
    connection = duckdb.default_connection() if con is None else duckdb_only(con)
    # There is no second look at a file once the result is in the caller's hands.
    thorough = replace(read or ReadOptions(), scan_all=True)
    with ExitStack() as held:
        result = connection.sql(
            held.enter_context(prepared(connection, job_name, arguments, columns, thorough))
        )
        atexit.register(_release, held.pop_all())
    return result
