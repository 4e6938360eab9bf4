"""tfrsql compile JOB"""

import logging
import re
from typing import Any

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import Decorator, column_flag, option_flag

TASK = Task.SQL


def _job_command(name: str) -> click.Command:
    from tfrsql.warehouse.jobs import SHAPES, portable_job, portable_jobs

    job = portable_job(name)

    def write_sql(dialect: str, **arguments: Any) -> None:
        from tfrsql.api.compiling import compile
        from tfrsql.warehouse.engines import engine_for

        click.echo(compile(name, dialect, **arguments).encode(), nl=False)
        if not engine_for(dialect).is_tested:
            logging.getLogger("tfrsql").warning("This SQL has never been run on %s. See its header.", dialect)

    flags: list[Decorator] = [
        click.option(
            "--dialect",
            required=True,
            metavar="ENGINE",
            help="postgres, spark or duckdb. Or one that was never run, such as snowflake or bigquery.",
        )
    ]
    for option in job.options.values():
        if option.kind == "table":
            # Only the file readers recognise a DHS recode.
            meaning = re.sub(r" [^.]*DHS[^.]*\.", "", option.help)
            is_needed = option.required or option.name == "births"
            names = ["--births"] * (option.name == "registry") + [f"--{option.name}", option.name]
            flags.append(click.option(*names, metavar="TABLE", required=is_needed, help=meaning))
        else:
            flags.append(option_flag(option))
    if next(iter(job.options)) in ("births", "registry"):
        shape = f"What the births are.  [default: {'registry' if 'registry' in job.options else 'counts'}]"
        flags.append(click.option("--shape", type=click.Choice(SHAPES), help=shape))
    if f"{job.name.removeprefix('tfr_')}_by_order" in portable_jobs():
        flags.append(click.option("--per-order", is_flag=True, help="Give a row for each birth order."))
    where = "Keep the rows that meet this SQL condition, in every table that has or implies its columns."
    stages = "Write a script that replaces the table NAME__result.  [default on Spark: the macro's name]"
    flags.append(click.option("--where", metavar="CONDITION", multiple=True, help=where))
    flags.append(click.option("--stages", metavar="NAME", help=stages))
    for flag in reversed([*flags, column_flag]):
        flag(write_sql)
    return click.command(name, help=job.summary)(write_sql)


class _Jobs(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        from tfrsql.warehouse.jobs import portable_jobs

        return [name.replace("_", "-") for name in portable_jobs()]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        name, known = cmd_name.removeprefix("tfr_").replace("_", "-"), self.list_commands(ctx)
        if name not in known:
            ctx.fail(f"{cmd_name} is not a job for other engines. Those are {', '.join(known)}.")
        return _job_command(name)


@click.group(
    cls=_Jobs, short_help="Print a job as SQL for PostgreSQL or Spark.", subcommand_metavar="JOB [OPTIONS]"
)
def command() -> None:
    """Print a job over your tables for another engine, as one SELECT or a script. No data is read.

    Each job has its macro's options as flags, its tables by name, --column, --where, --stages, and --shape
    for births that are a registry or rates.

    \b
    Example:
      tfrsql compile indices --dialect postgres --births births --population women --by region
    """
