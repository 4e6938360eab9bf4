"""tfrsql uninstall"""

import logging

import click

from tfrsql.cli.commands import Task

TASK = Task.SQL


@click.command(short_help="Drop the macros from a DuckDB file.")
@click.argument("database", type=click.Path(dir_okay=False, readable=False))
@click.option(
    "--by-name", is_flag=True, help="Drop every macro that has one of our names, as after IMPORT DATABASE."
)
def command(database: str, by_name: bool) -> None:
    """Drop the macros that any release of tfrsql stored in the DuckDB file DATABASE.

    Your own macros, views and tables stay. Those that call our macros work again after `tfrsql install`.
    """
    from tfrsql.api.connection import uninstall

    dropped = uninstall(database, by_name=by_name)
    logging.getLogger("tfrsql").info("Dropped %d macros from %s.", len(dropped), database)
