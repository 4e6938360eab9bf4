"""tfrsql query"""

import sys
from typing import TYPE_CHECKING

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import TABLE, result_flags
from tfrsql.ways_in import Way, coming_by

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.SQL


# Unknown options pass, because SQL may begin with a comment.
@click.command(
    short_help="Run SQL with the macros loaded.", context_settings={"ignore_unknown_options": True}
)
@click.argument("sql")
@click.option("--database", type=TABLE, help="A DuckDB file whose tables the SQL reads. It stays unchanged.")
@result_flags
def command(session: "Session", sql: str, database: str | None) -> None:
    """Run SQL in DuckDB with the macros loaded, and write the result of its last statement.

    With - for SQL, the statements come from standard input.

    \b
    Example:
      tfrsql query "SELECT year, tfr FROM tfr_indices('births.csv', 'women.csv')"
    """
    from tfrsql.cli.statements import run_statements
    from tfrsql.engine import clear_errors

    with coming_by(Way.SQL), clear_errors():
        run_statements(session, sys.stdin.read() if sql == "-" else sql, database)
