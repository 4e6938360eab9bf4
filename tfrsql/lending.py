"""Gives a connection our macros for as long as it lasts."""

import logging
from collections.abc import Collection

from tfrsql.compiler.macro_file import HAS_PYTHON, definitions
from tfrsql.compiler.ownership import stored_macros
from tfrsql.compiler.seen import CREATE_HELPER, USE_HELPER
from tfrsql.engine import Connection
from tfrsql.quoting import quote_name
from tfrsql.udfs import register_udfs, udf_names


def _warn(name: str) -> None:
    logging.getLogger("tfrsql").warning(
        "The macro %s is your own, so tfrsql's is not loaded. To use both, rename yours.", name
    )


def lend_macros(con: Connection, names: Collection[str]) -> None:
    """Create these as temporary macros, with their UDFs, but for any that would hide one of the user's."""
    theirs = con.execute(f"SELECT kind, name FROM ({stored_macros()}) WHERE NOT is_ours").fetchall()
    register_udfs(con, udf_names() if any(definitions()[name].needs_python for name in names) else [])
    con.execute(f"SET VARIABLE {HAS_PYTHON} = TRUE; {CREATE_HELPER}{USE_HELPER}")
    for macro in (definitions()[name] for name in names):
        if (macro.kind, macro.name) in theirs:
            _warn(macro.name)
        else:
            con.execute(macro.temporary)
    if theirs:
        give_way(con)


def give_way(con: Connection) -> None:
    """Drop those of our temporary macros that hide one which the user has created or attached since."""
    hiding = con.execute(
        f"SELECT kind, name FROM ({stored_macros()}) GROUP BY kind, name "
        "HAVING bool_or(is_ours AND database_name = 'temp') AND bool_or(NOT is_ours)"
    )
    for kind, name in hiding.fetchall():
        con.execute(f"DROP {kind} temp.main.{quote_name(name)}")
        _warn(name)
