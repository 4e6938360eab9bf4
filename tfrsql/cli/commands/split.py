"""tfrsql split"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, job_help, option_flag, reading_flags, result_flags
from tfrsql.cli.history_flags import ages_flag, taken_by
from tfrsql.compiler.catalog import jobs
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.SURVEYS


@click.command(
    help=job_help("tfr_survey_cells"), short_help="Split birth histories into births and woman-years."
)
@click.option(
    "--into",
    type=click.Choice(["cells", "episodes", "births", "population"]),
    default="cells",
    show_default=True,
    help="Cells are for standardize, episodes for hazard-model, and births and population for indices.",
)
@job_flags("tfr_survey_cells")
@option_flag(jobs()["tfr_survey_births"].options["replicates"])
@ages_flag
@reading_flags
@result_flags
def command(
    session: "Session", into: str, columns: dict[str, str], read: ReadOptions, **arguments: Any
) -> None:
    job = f"tfr_survey_{into}"
    session.write_job(job, taken_by(job, arguments, f"--into {into}"), columns, read)
