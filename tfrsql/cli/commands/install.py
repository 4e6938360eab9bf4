"""tfrsql install"""

import logging

import click

from tfrsql.cli.commands import Task

TASK = Task.SQL


@click.command(short_help="Store the macros in a DuckDB file.")
@click.argument("database", type=click.Path(dir_okay=False, readable=False))
def command(database: str) -> None:
    """Store the macros in the DuckDB file DATABASE, which is created if it does not exist.

    Any DuckDB client then finds them there, without Python. Run it again after an upgrade: it replaces
    the macros, and leaves tables and views as they are.
    """
    from tfrsql.api.connection import install

    install(database)
    logging.getLogger("tfrsql").info("Stored the macros in %s.", database)
