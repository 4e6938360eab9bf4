"""Opening DuckDB, and turning its errors into ours."""

import re
import weakref
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import duckdb

from tfrsql.compiler.rules import respelled
from tfrsql.errors import TfrsqlError
from tfrsql.scratch import scratch_folder

Connection = duckdb.DuckDBPyConnection
# Its time grows with the square of a plan's size, and it gains our jobs nothing. DuckDB 1.4 lacks it.
_SLOW_OPTIMIZER = "FROM duckdb_optimizers() WHERE name = 'projection_pullup'"


def is_spark_table(table: object) -> bool:
    return type(table).__module__.startswith("pyspark.sql")


def without_own_names(message: str) -> str:
    """An engine may suggest our working columns, or name the steps and views that hold the caller's rows."""
    message = re.sub(r'(?i), "(\w+\.)?tfr__[^"]*"|(?<=bindings: )("(\w+\.)?tfr__[^"]*"(, )?)+', "", message)
    message = re.sub(r"(?m)^Candidate bindings: *$", "", message)
    message = re.sub(r"tfr__frame_[0-9a-f]{32}", "DataFrame", message)
    return re.sub(r"\btfr__(given_|free_|level_|other_|own_)?|(?<=\w)_[0-9a-f]{32}\b", "", message).strip()


@contextmanager
def clear_errors() -> Iterator[None]:
    """Raise DuckDB's errors as TfrsqlError, without the text of the generated query."""
    try:
        yield
    except duckdb.InterruptException:
        raise KeyboardInterrupt from None
    except duckdb.Error as error:
        message = re.split(r"\n+LINE \d+:", str(error))[0]
        raise TfrsqlError(respelled(without_own_names(message.split("tfrsql: ", 1)[-1].strip()))) from error


def open_connection(database: str = ":memory:", read_only: bool = False, **config: Any) -> Connection:
    """A plain connection that spills to a temporary folder, not to the working directory."""
    with ExitStack() as held, clear_errors():
        spills = str(held.enter_context(scratch_folder()))
        settings = {"temp_directory": spills} if database == ":memory:" else {}
        con = duckdb.connect(database, read_only=read_only, config={**settings, **config})
        weakref.finalize(con, held.pop_all().close)
        if database == ":memory:" and not config.keys() & {"disabled_optimizers", "lock_configuration"}:
            for (name,) in con.execute(_SLOW_OPTIMIZER).fetchall():
                con.execute(f"SET disabled_optimizers = '{name}'")
    return con


def duckdb_only(con: object) -> Connection:
    if not isinstance(con, Connection):
        kind = f"{type(con).__module__.split('.')[0]}.{type(con).__name__}".removeprefix("builtins.")
        raise TfrsqlError(
            f"con must be a DuckDB connection, not {kind}. For another engine, run the SQL of tfrsql.compile."
        )
    return con


@contextmanager
def borrowed(con: Connection | None) -> Iterator[Connection]:
    """The caller's connection, or a new one that is closed afterwards."""
    if con is not None:
        yield duckdb_only(con)
        return
    with open_connection() as own:
        yield own
