"""tfrsql check"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, job_help, reading_flags, result_flags
from tfrsql.errors import UnreadableTable
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from tfrsql.cli.session import Session

TASK = Task.FIRST


@click.command(
    help=f"{job_help('tfr_check')}\n\nIt exits with 1 if any finding is an error.",
    short_help="List what is wrong with the data, and what it supports.",
)
@click.option("--strict", is_flag=True, help="Exit with 1 on warnings too.")
@job_flags("tfr_check")
@reading_flags
@result_flags
def command(
    session: "Session", strict: bool, columns: dict[str, str], read: ReadOptions, **arguments: Any
) -> None:
    from tfrsql.api.checking import unreadable_finding
    from tfrsql.cli.output.findings import findings_text

    try:
        findings = session.run_job("tfr_check", arguments, columns, read)
    except UnreadableTable as error:
        findings = session.con.from_df(unreadable_finding(error, arguments["by"]))
    counts = dict(findings.aggregate("severity, count(*)").fetchall())
    errors, warnings = counts.get("error", 0), counts.get("warning", 0)
    session.write(findings, findings_text)
    click.echo(
        f"{errors:,} error{'s' * (errors != 1)}, {warnings:,} warning{'s' * (warnings != 1)}.", err=True
    )
    if errors or (strict and warnings):
        click.get_current_context().exit(1)
