"""tfrsql report"""

import logging
from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import engine_flags, group_flags, job_flags, reading_flags

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.FIRST


def _web_page(context: click.Context, flag: click.Parameter, path: str) -> str:
    if not path.lower().endswith((".html", ".htm")):
        raise click.BadParameter(f"The report is a web page, so the name {path} must end in .html.")
    return path


@click.command(short_help="Write one HTML page with the indices, charts and findings.")
@click.option(
    "--output",
    "-o",
    required=True,
    type=click.Path(dir_okay=False, readable=False),
    callback=_web_page,
    help="The page to write, such as report.html.",
)
@click.option("--title", help="The page's heading.  [default: Fertility report]")
@job_flags("tfr_indices", without=("totals", "rolling"))
@group_flags("summary")
@reading_flags
@engine_flags
def command(session: "Session", **arguments: Any) -> None:
    """Write one self-contained HTML page: a summary in plain words, the charts with their numbers, the
    findings about the data, and the methods. It works offline and prints well.

    BIRTHS and POPULATION are as for the command indices.
    """
    from tfrsql.api.reporting import report

    with session.working("Writing the report"):
        path = report(con=session.con, **arguments)
    logging.getLogger("tfrsql").info("Wrote %s.", path)
