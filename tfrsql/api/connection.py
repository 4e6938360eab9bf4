"""Putting the macros into a connection or a database file."""

import os
from pathlib import Path
from typing import Any

from tfrsql.atomic import replacing
from tfrsql.compiler.catalog import MACRO_FILE, UDF_MACRO_FILE, scalars
from tfrsql.compiler.macros import as_temporary, macro_names, standalone_macros
from tfrsql.engine import Connection, clear_errors, duckdb_only, open_connection
from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_value
from tfrsql.udfs import register_udfs

_OLDEST_STORAGE = "v1.4.0"
_FORMAT = "tfr_format_version"


def connect(
    database: str | os.PathLike[str] = ":memory:", read_only: bool = False, **config: Any
) -> Connection:
    """A DuckDB connection with every macro and UDF. Keywords such as `threads` are DuckDB settings.

    Loading the macros takes a second or two. Only your own SQL needs them: the other functions run on any
    connection, or on none.
    """
    return register(open_connection(os.fspath(database), read_only, **config))


def register(con: Connection) -> Connection:
    """Give a connection every macro and UDF, and return it.

    The macros are temporary, so the database is unchanged and may be read-only. A `con.cursor()` is a
    connection of its own: register it too.
    """
    duckdb_only(con)
    with clear_errors():
        register_udfs(con)
        for path in (MACRO_FILE, UDF_MACRO_FILE):
            con.execute(as_temporary(path.read_text(encoding="utf-8")))
    return con


def install(database: str | os.PathLike[str]) -> None:
    """Store the macros in a DuckDB file, in one transaction, replacing those of an earlier release.

    A new file is written so that DuckDB 1.4 opens it. Macros that need Python's UDFs only say so.
    `tfr_version()` then tells the release. A file that a later format was installed in is refused, and so
    is one with a macro of the user's under one of our names.
    """
    if Path(database).exists() and Path(database).stat().st_size > 0:
        _store_macros(Path(database), "TYPE duckdb")
    else:
        with replacing(database) as draft:
            _store_macros(draft, f"STORAGE_VERSION {quote_value(_OLDEST_STORAGE)}")


def _store_macros(path: Path, attach_options: str) -> None:
    with open_connection() as con, clear_errors():
        con.execute(f"ATTACH {quote_value(str(path))} AS target ({attach_options}); USE target")
        if obstacle := _obstacle(con):
            raise TfrsqlError(f"{path} is unchanged: {obstacle}")
        con.execute(f"BEGIN; {standalone_macros()} COMMIT")


def _obstacle(con: Connection) -> str | None:
    listed = "SELECT lower(function_name) FROM duckdb_functions() WHERE database_name = 'target'"
    stored = {name for (name,) in con.execute(f"{listed} AND schema_name = 'main'").fetchall()}
    if _FORMAT in stored:
        ((is_later,),) = con.execute(f"SELECT {_FORMAT}() > {scalars()[_FORMAT].sql}").fetchall()
        return "it holds the macros of a later release. Upgrade tfrsql." if is_later else None
    if taken := sorted(stored.intersection(macro_names(with_udfs=True))):
        return f"it has a macro {taken[0]} that tfrsql did not store. Rename or drop it."
    return None
