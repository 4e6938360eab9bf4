"""tfrsql survey-trend"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, job_help, reading_flags, result_flags
from tfrsql.cli.history_flags import ages_flag
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.SURVEYS


@click.command(
    help=job_help("tfr_survey_trend"), short_help="Rates by age for the five-year periods before a survey."
)
@job_flags("tfr_survey_trend")
@ages_flag
@reading_flags
@result_flags
def command(session: "Session", columns: dict[str, str], read: ReadOptions, **arguments: Any) -> None:
    session.write_job("tfr_survey_trend", arguments, columns, read)
