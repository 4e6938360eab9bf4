"""tfrsql sql"""

import click


@click.command(short_help="Print the macro file, for the DuckDB shell.")
def command() -> None:
    """Print the definitions of the macros, which the DuckDB shell runs without Python.

    \b
    Example:
      tfrsql sql > tfrsql.sql
      duckdb -init tfrsql.sql
    """
    from tfrsql.compiler.macros import macros

    click.echo(macros().encode(), nl=False)
