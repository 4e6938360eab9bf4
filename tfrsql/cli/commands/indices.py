"""tfrsql indices"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, job_help, reading_flags, result_flags
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.FIRST


@click.command(help=job_help("tfr_indices"), short_help="Every period index for each year.")
@click.option("--per-order", is_flag=True, help="Give a row for each birth order.")
@job_flags("tfr_indices")
@reading_flags
@result_flags
def command(
    session: "Session", per_order: bool, columns: dict[str, str], read: ReadOptions, **arguments: Any
) -> None:
    session.write_job("tfr_indices_by_order" if per_order else "tfr_indices", arguments, columns, read)
