"""tfrsql uninstall"""

import logging

import click


@click.command(short_help="Drop the macros from a DuckDB file.")
@click.argument("database", type=click.Path(dir_okay=False, readable=False))
def command(database: str) -> None:
    """Drop the macros that any release of tfrsql stored in the DuckDB file DATABASE.

    Your own macros, views and tables stay. Those that call our macros work again after `tfrsql install`.
    """
    from tfrsql.api.connection import uninstall

    logging.getLogger("tfrsql").info("Dropped %d macros from %s.", len(uninstall(database)), database)
