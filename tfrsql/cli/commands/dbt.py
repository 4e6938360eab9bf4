"""tfrsql dbt"""

import logging

import click

from tfrsql.cli.commands import Task

TASK = Task.SQL


@click.command(short_help="Write the dbt package.")
@click.argument("folder", type=click.Path(file_okay=False, readable=False))
def command(folder: str) -> None:
    """Write the dbt package, for dbt-duckdb and dbt-postgres, to FOLDER.

    Name the folder under `local:` in your project's packages.yml. A model is then
    {{ tfrsql.indices(ref('births'), ref('women'), by=['region']) }}. Run it again after an upgrade.
    The same package is in the folder dbt of tfrsql's repository, for `git:`.
    """
    from tfrsql.api.compiling import dbt

    dbt(folder)
    logging.getLogger("tfrsql").info("Wrote the dbt package to %s.", folder)
