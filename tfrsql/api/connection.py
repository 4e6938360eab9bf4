"""Putting the macros into a connection or a database file."""

import os
from pathlib import Path
from typing import Any

from tfrsql.atomic import replacing
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import macros
from tfrsql.engine import Connection, clear_errors, open_connection
from tfrsql.quoting import quote_value
from tfrsql.udfs import register_udf

_OLDEST_STORAGE = "v1.4.0"


def connect(
    database: str | os.PathLike[str] = ":memory:", read_only: bool = False, **config: Any
) -> Connection:
    """A DuckDB connection with every macro and UDF. Keywords such as `threads` are DuckDB settings."""
    return register(open_connection(os.fspath(database), read_only, **config))


def register(con: Connection) -> Connection:
    """Give a connection every macro and UDF, and return it.

    The macros are temporary, so the database is unchanged and may be read-only. A `con.cursor()` is a
    connection of its own: register it too.
    """
    with clear_errors():
        for name in sorted({name for job in jobs().values() for name in job.listed("udf")}):
            register_udf(con, name)
        con.execute(macros(temporary=True, with_udfs=True))
    return con


def install(database: str | os.PathLike[str]) -> None:
    """Store the macros in a DuckDB file, in one transaction, replacing those of an earlier release.

    A new file is written so that DuckDB 1.4 opens it. Macros that need Python's UDFs are left out.
    """
    if Path(database).exists():
        _store_macros(Path(database), "TYPE duckdb")
    else:
        with replacing(database) as draft:
            _store_macros(draft, f"STORAGE_VERSION {quote_value(_OLDEST_STORAGE)}")


def _store_macros(path: Path, attach_options: str) -> None:
    with open_connection() as con, clear_errors():
        con.execute(f"ATTACH {quote_value(str(path))} AS target ({attach_options}); USE target")
        con.execute(f"BEGIN; {macros()} COMMIT")
