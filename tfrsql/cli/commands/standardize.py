"""tfrsql standardize"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, job_help, reading_flags, result_flags
from tfrsql.cli.history_flags import ages_flag, baseline_flag, taken_by
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.MODELS
_JOBS = {
    "tfr": "tfr_standardized",
    "risks": "tfr_relative_risks",
    "rates": "tfr_standardized_rates",
    "parity": "tfr_standardized_by_parity",
}


@click.command(
    help=job_help("tfr_standardized"), short_help="The TFR standardized for parity and other controls."
)
@click.option(
    "--show",
    type=click.Choice(list(_JOBS)),
    default="tfr",
    show_default=True,
    help="Each year's TFR, the relative risks, the age profiles, or a TFR for each parity.",
)
@job_flags("tfr_relative_risks", without=["baseline"])
@baseline_flag
@ages_flag
@reading_flags
@result_flags
def command(
    session: "Session", show: str, columns: dict[str, str], read: ReadOptions, **arguments: Any
) -> None:
    session.write_job(_JOBS[show], taken_by(_JOBS[show], arguments, f"--show {show}"), columns, read)
