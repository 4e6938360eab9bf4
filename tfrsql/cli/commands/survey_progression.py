"""tfrsql survey-progression"""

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
    help=job_help("tfr_survey_progression"),
    short_help="Parity progression, PDTFR and PADTFR from birth histories.",
)
@job_flags("tfr_survey_progression")
@ages_flag
@reading_flags
@result_flags
def command(session: "Session", columns: dict[str, str], read: ReadOptions, **arguments: Any) -> None:
    session.write_job("tfr_survey_progression", arguments, columns, read)
