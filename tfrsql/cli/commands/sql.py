"""tfrsql sql"""

import click

from tfrsql.cli.commands import Task

TASK = Task.SQL


@click.command(short_help="Print the macro file, for the DuckDB shell or R.")
@click.option(
    "--temporary", is_flag=True, help="Macros that last for the session. They suit a read-only database."
)
def command(temporary: bool) -> None:
    """Print the definitions of the macros, which the DuckDB shell runs without Python.

    \b
    Example:
      tfrsql sql --temporary > tfrsql.sql
      duckdb -readonly -init tfrsql.sql office.duckdb
    """
    from tfrsql.compiler.catalog import MACRO_FILE
    from tfrsql.compiler.macro_file import temporary_script

    click.echo(temporary_script().encode() if temporary else MACRO_FILE.read_bytes(), nl=False)
