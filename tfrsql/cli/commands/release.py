"""tfrsql release"""

import logging
from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.flags import engine_flags, job_flags, reading_flags

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

_NOT_FOR_A_RELEASE = ("totals", "census", "tempo", "tempo_span", "mean_age_digits", "history")


def _workbook(context: click.Context, flag: click.Parameter, path: str) -> str:
    if not path.lower().endswith(".xlsx"):
        raise click.BadParameter(f"The release is an Excel workbook, so the name {path} must end in .xlsx.")
    return path


@click.command(short_help="Write the annual release as one Excel workbook.")
@click.option(
    "--output",
    "-o",
    required=True,
    type=click.Path(dir_okay=False, readable=False),
    callback=_workbook,
    help="The workbook to write, such as release.xlsx.",
)
@click.option("--title", help="The workbook's title.  [default: Births and fertility]")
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
