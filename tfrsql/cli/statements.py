"""Runs a user's own SQL, with just the macros that it names."""

import re

from duckdb import StatementType

from tfrsql.cli.output import print_text
from tfrsql.cli.session import Session
from tfrsql.compiler.macro_file import definitions
from tfrsql.engine import Connection
from tfrsql.errors import TfrsqlError
from tfrsql.lending import give_way, lend_macros
from tfrsql.own_files import check_output, paths_in
from tfrsql.quoting import quote_value

# SQL with these may list the macros, or reach them through a view or a computed name.
_INDIRECT = frozenset({"attach", "import", "query", "duckdb_functions", "pg_proc"})
_BRING_MACROS = frozenset({"attach", "import", "macro", "function"})


def _words(sql: str) -> set[str]:
    return set(re.findall(r"\w+", sql.lower()))


def load_macros(con: Connection, sql: str) -> None:
    words = _words(sql)
    lend_macros(con, [name for name in definitions() if name in words or words & _INDIRECT])


def run_statements(session: Session, sql: str, database: str | None) -> None:
    con, output = session.con, session.destination.path
    stored = ""
    if database:
        con.execute(f"ATTACH {quote_value(database)} AS given (READ_ONLY, TYPE duckdb)")
        con.execute("SET search_path = 'memory.main,given.main'")
        views = con.execute("SELECT sql FROM duckdb_views() WHERE database_name = 'given'").fetchall()
        stored = " ".join(view for (view,) in views)
    if output:
        check_output(output, paths_in(f"{sql} {stored}"))
    statements = con.extract_statements(sql)
    if not statements:
        raise TfrsqlError("The SQL holds no statement.")
    last = statements[-1]
    # In DuckDB 1.4 a PIVOT is several statements, which have no text of their own.
    is_parted = len(statements) == 1 or "pivot" not in _words(sql)
    is_streamed = is_parted and last.type == StatementType.SELECT
    with session.working():
        load_macros(con, f"{sql} {stored}")
        for statement in statements[:-1] if is_parted else []:
            con.execute(statement).fetchall()
            if _words(statement.query) & _BRING_MACROS:
                give_way(con)
        result = None if is_streamed else con.sql(last.query if is_parted and statements[1:] else sql)
    if is_streamed:
        session.stream(f"query({quote_value(last.query)})")
    elif result is None or (result.columns == ["Count"] and last.type != StatementType.SELECT):
        if output:
            raise TfrsqlError(f"There is no result to write to {output}. End the SQL with a SELECT.")
    elif last.type == StatementType.EXPLAIN and not output:
        print_text(plan for _, plan in result.fetchall())
    else:
        session.write(result)
