"""tfrsql release"""

import logging
from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import TABLE, engine_flags, job_flags, reading_flags

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.FIRST
_NOT_FOR_A_RELEASE = ("totals", "census", "tempo", "tempo_span", "mean_age_digits", "history")
_FILE = click.Path(dir_okay=False, readable=False)


def _workbook(context: click.Context, flag: click.Parameter, path: str) -> str:
    if not path.lower().endswith(".xlsx"):
        raise click.BadParameter(f"The release is an Excel workbook, so the name {path} must end in .xlsx.")
    return path


@click.command(short_help="Write the annual release as one Excel workbook.")
@click.option(
    "--output",
    "-o",
    required=True,
    type=_FILE,
    callback=_workbook,
    help="The workbook to write, such as release.xlsx.",
)
@click.option("--title", help="The workbook's title.  [default: Births and fertility]")
@click.option(
    "--split",
    multiple=True,
    metavar="COLUMN",
    help="Also break the births down by this column, such as marital_status. Repeat it for several.",
)
@click.option("--words", type=TABLE, help="A TOML file with your own titles, labels and markers.")
@click.option("--write-words", type=_FILE, help="Write every text of this workbook as such a file, to edit.")
@click.option(
    "--csv", type=click.Path(file_okay=False), help="Also write the tables to this folder, as tidy CSV."
)
@click.option(
    "--log",
    type=_FILE,
    help="Write a CSV of what was hidden and why, and of the findings. Do not publish it.",
)
@job_flags("tfr_summary", without=_NOT_FOR_A_RELEASE)
@reading_flags
@engine_flags
def command(session: "Session", **arguments: Any) -> None:
    """Write one Excel workbook: contents, headline figures, births by age, by order and by area, notes and
    methods. With --min-count it hides small numbers of births.

    BIRTHS and POPULATION are as for the command indices.
    """
    from tfrsql.api.releasing import release

    with session.working("Writing the release"):
        path = release(con=session.con, **arguments)
    unprotected = " Nothing is hidden: to protect small numbers, give --min-count."
    logging.getLogger("tfrsql").info("Wrote %s.%s", path, unprotected * (arguments["min_count"] is None))
