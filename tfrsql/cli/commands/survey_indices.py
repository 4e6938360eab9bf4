"""tfrsql survey-indices"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, reading_flags, result_flags
from tfrsql.cli.history_flags import ages_flag
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.SURVEYS
_NOT_FOR_SURVEYS = (
    "births",
    "population",
    "by",
    "census",
    "min_age",
    "max_age",
    "history",
    "period",
    "accept",
    "min_count",
)


@click.command(short_help="Every period index from birth histories.")
@click.option("--per-order", is_flag=True, help="Give a row for each birth order.")
@job_flags("tfr_survey_births")
@ages_flag
@job_flags("tfr_indices", without=_NOT_FOR_SURVEYS)
@reading_flags
@result_flags
def command(session: "Session", columns: dict[str, str], read: ReadOptions, **arguments: Any) -> None:
    """The indices of `tfrsql indices` for each year, from birth histories.

    WOMEN has woman_id, born and interviewed, or is a DHS individual recode. BIRTHS has woman_id and born.

    A year has figures only if every age was observed in it. To reach further back, narrow --ages.
    For standard errors, add --replicates 100.
    """
    from tfrsql.api.surveys import survey_indices

    with session.working():
        result = survey_indices(columns=columns, read=read, con=session.con, **arguments)
    session.write(result)
