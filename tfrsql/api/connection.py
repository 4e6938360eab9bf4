"""Putting the macros into a connection or a database file, and taking them out again."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tfrsql.atomic import replacing
from tfrsql.compiler.catalog import MACRO_FILE
from tfrsql.compiler.macro_file import definitions
from tfrsql.compiler.ownership import stored_macros, unused_steps
from tfrsql.engine import Connection, clear_errors, duckdb_only, open_connection
from tfrsql.errors import TfrsqlError
from tfrsql.lending import lend_macros
from tfrsql.quoting import quote_name, quote_value

_OLDEST_STORAGE = "v1.4.0"


def connect(
    database: str | os.PathLike[str] = ":memory:", read_only: bool = False, **config: Any
) -> Connection:
    """A DuckDB connection with every macro and UDF. Keywords such as `threads` are DuckDB settings.

    Only your own SQL needs the macros: the other functions run on any connection, or on none. In memory, it
    runs without the optimizer `projection_pullup`, unless you set `disabled_optimizers` yourself.
    """
    return register(open_connection(os.fspath(database), read_only, **config))


def register(con: Connection) -> Connection:
    """Give a connection every macro and UDF, and return it.

    The macros are temporary, so the database is unchanged and may be read-only. A macro of your own under
    one of our names stays in force, and a warning names it. A `con.cursor()` is a connection of its own:
    register it too. Register again after attaching a database with such a macro.
    """
    with clear_errors():
        lend_macros(duckdb_only(con), definitions())
    return con


def install(database: str | os.PathLike[str]) -> None:
    """Store the macros in a DuckDB file, in one transaction, replacing those of an earlier release.

    A new file is written so that DuckDB 1.4 opens it. Macros that need Python's UDFs only say so.
    `tfr_version()` then tells the release. A file that a later format was installed in is refused, and so
    is one with a macro of the user's under one of our names.
    """
    script = MACRO_FILE.read_text(encoding="utf-8")
    if Path(database).exists() and Path(database).stat().st_size > 0:
        with _opened(database) as con:
            _drop(con.execute(script), unused_steps())
    else:
        with (
            replacing(database) as draft,
            _opened(draft, f"STORAGE_VERSION {quote_value(_OLDEST_STORAGE)}") as con,
        ):
            con.execute(script)


def uninstall(database: str | os.PathLike[str], *, by_name: bool = False) -> list[str]:
    """Drop the macros that any release stored in a DuckDB file, in one transaction, and return their names.

    Your own macros, views and tables stay. Those that call our macros work again after `install`, and on a
    connection from `connect`. We know ours by their comments, which `EXPORT DATABASE` leaves out. `by_name`
    drops every macro that has one of our names.
    """
    if not Path(database).is_file():
        raise TfrsqlError(f"There is no database {database}.")
    with _opened(database) as con:
        named = f"is_step OR list_contains({quote_value(list(definitions()))}, name)" if by_name else "FALSE"
        ours = f"SELECT DISTINCT name, kind, schema_name FROM ({stored_macros()}) WHERE is_ours OR {named}"
        return _drop(con, ours)


def _drop(con: Connection, select: str) -> list[str]:
    """Drop the macros that the SELECT lists, in one transaction, and return their names."""
    listed = sorted(con.execute(select).fetchall())
    dropped = (f"DROP {kind} {quote_name(schema)}.{quote_name(name)};" for name, kind, schema in listed)
    con.execute(f"BEGIN; {' '.join(dropped)} COMMIT")
    return [name for name, _, _ in listed]


@contextmanager
def _opened(path: str | os.PathLike[str], attach_options: str = "TYPE duckdb") -> Iterator[Connection]:
    with open_connection() as con, clear_errors():
        yield con.execute(f"ATTACH {quote_value(os.fspath(path))} AS target ({attach_options}); USE target")
