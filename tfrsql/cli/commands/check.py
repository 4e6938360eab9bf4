"""tfrsql check"""

from typing import TYPE_CHECKING, Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import job_flags, job_help, reading_flags, result_flags
from tfrsql.errors import UnreadableTable
from tfrsql.quoting import quote_name
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    from duckdb import DuckDBPyRelation as Relation

    from tfrsql.cli.session import Session

TASK = Task.FIRST


def _with_warning(findings: "Relation", warning: "Relation") -> "Relation":
    """It comes after the errors, and takes the others' types."""
    types = zip(map(quote_name, findings.columns), findings.types, strict=True)
    row = warning.project(", ".join(f"CAST({name} AS {kind})" for name, kind in types))
    return findings.filter("severity = 'error'").union(row).union(findings.filter("severity <> 'error'"))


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
    from tfrsql.api.checking import reading_findings, unreadable_finding
    from tfrsql.cli.output.findings import findings_text
    from tfrsql.reporting.inputs import overheard

    try:
        with overheard() as heard:
            findings = session.run_job("tfr_check", arguments, columns, read)
    except UnreadableTable as error:
        findings = session.con.from_df(unreadable_finding(error, arguments["by"]))
    else:
        for warning in reversed(reading_findings(heard, arguments["by"])):
            findings = _with_warning(findings, session.con.from_df(warning))
    counts = dict(findings.aggregate("severity, count(*)").fetchall())
    errors, warnings = counts.get("error", 0), counts.get("warning", 0)
    session.write(findings, findings_text)
    click.echo(
        f"{errors:,} error{'s' * (errors != 1)}, {warnings:,} warning{'s' * (warnings != 1)}.", err=True
    )
    if errors or (strict and warnings):
        click.get_current_context().exit(1)
