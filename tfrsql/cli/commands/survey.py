"""tfrsql survey"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, job_help, reading_flags, result_flags
from tfrsql.cli.history_flags import ages_flag
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.FIRST


@click.command(help=job_help("tfr_survey"), short_help="The TFR from birth histories, with standard errors.")
@click.option("--rates", is_flag=True, help="Give the rate of each age group.")
@job_flags("tfr_survey")
@ages_flag
@reading_flags
@result_flags
def command(
    session: "Session", rates: bool, columns: dict[str, str], read: ReadOptions, **arguments: Any
) -> None:
    session.write_job("tfr_survey_rates" if rates else "tfr_survey", arguments, columns, read)
