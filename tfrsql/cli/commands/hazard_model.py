"""tfrsql hazard-model"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, job_help, reading_flags, result_flags
from tfrsql.cli.history_flags import baseline_flag
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.MODELS


@click.command(
    help=job_help("tfr_hazard_model"), short_help="Each birth order's hazard, with linear splines."
)
@click.option("--curves", is_flag=True, help="Give the fitted curves in place of the coefficients.")
@job_flags("tfr_hazard_model", without=["baseline"])
@baseline_flag
@reading_flags
@result_flags
def command(
    session: "Session", curves: bool, columns: dict[str, str], read: ReadOptions, **arguments: Any
) -> None:
    session.write_job("tfr_hazard_curves" if curves else "tfr_hazard_model", arguments, columns, read)
