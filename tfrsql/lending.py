"""Gives a connection our macros for as long as it lasts."""

import logging
from collections.abc import Collection

from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.macro_file import HAS_PYTHON, definitions
from tfrsql.compiler.ownership import stored_macros
from tfrsql.engine import Connection
from tfrsql.udfs import register_udfs


def lend_macros(con: Connection, names: Collection[str]) -> None:
    """Create these as temporary macros, with their UDFs, but for any that would hide one of the user's."""
    theirs = con.execute(f"SELECT kind, name FROM ({stored_macros()}) WHERE NOT is_ours").fetchall()
    statements = [f"SET VARIABLE {HAS_PYTHON} = TRUE;"]
    for macro in (definitions()[name] for name in names):
        if (macro.kind, macro.name) in theirs:
            logging.getLogger("tfrsql").warning(
                "The macro %s is your own, so tfrsql's is not loaded. To use both, rename yours.", macro.name
            )
        else:
            statements.append(macro.temporary)
    register_udfs(con, [jobs()[name] for name in names if name in jobs()])
    con.execute("\n".join(statements))
