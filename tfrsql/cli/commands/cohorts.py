"""tfrsql cohorts"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, job_help, reading_flags, result_flags
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.FAMILIES


@click.command(help=job_help("tfr_cohorts"), short_help="Completed fertility for each birth cohort.")
@click.option("--per-order", is_flag=True, help="Give a row for each birth order, with parity figures.")
@job_flags("tfr_cohorts", without=["census", "history", "pool_years", "pool_from"])
@reading_flags
@result_flags
def command(
    session: "Session", per_order: bool, columns: dict[str, str], read: ReadOptions, **arguments: Any
) -> None:
    session.write_job("tfr_cohorts_by_order" if per_order else "tfr_cohorts", arguments, columns, read)
