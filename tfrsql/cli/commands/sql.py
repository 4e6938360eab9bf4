"""tfrsql sql"""

import click


@click.command(short_help="Print the macro file, for the DuckDB shell.")
@click.option(
    "--temporary", is_flag=True, help="Macros that last for the session. They suit a read-only database."
)
@click.option(
    "--standalone", is_flag=True, help="Macros that need no others, for a file that will be attached."
)
def command(temporary: bool, standalone: bool) -> None:
    """Print the definitions of the macros, which the DuckDB shell runs without Python.

    \b
    Example:
      tfrsql sql --temporary > tfrsql.sql
      duckdb -readonly -init tfrsql.sql office.duckdb
    """
    from tfrsql.compiler.catalog import MACRO_FILE
    from tfrsql.compiler.macros import as_temporary, standalone_macros

    sql = standalone_macros() if standalone else MACRO_FILE.read_text(encoding="utf-8")
    click.echo((as_temporary(sql) if temporary else sql).encode(), nl=False)
