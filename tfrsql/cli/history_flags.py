"""Flags that the commands for birth histories share."""

import functools
import re
from typing import Any

import click

from tfrsql.cli.flags import Callback
from tfrsql.compiler.catalog import jobs
from tfrsql.ways_in import flag_name

baseline_flag = click.option(
    "--baseline",
    multiple=True,
    metavar="CONTROL=LEVEL",
    help="A category with a relative risk of 1. By default each control's lowest. Repeat it for several.",
)


def ages_flag(callback: Callback) -> Callback:
    """--ages 15-44, which is short for --min-age and --max-age."""

    @functools.wraps(callback)
    def with_limits(ages: str | None, **given: Any) -> Any:
        if ages is not None:
            if not (limits := re.fullmatch(r"(\d+)-(\d+)", ages)):
                raise click.BadParameter(f"{ages!r} is not a range such as 15-44.", param_hint="--ages")
            if given["min_age"] is not None or given["max_age"] is not None:
                raise click.UsageError("Give --ages, or --min-age and --max-age, but not both.")
            given.update(min_age=int(limits[1]), max_age=int(limits[2]))
        if given.get("months") is not None and given.get("years") is not None:
            raise click.UsageError("Give --months or --years, not both.")
        return callback(**given)

    return click.option("--ages", metavar="FROM-TO", help="Short for --min-age and --max-age.")(with_limits)


def taken_by(job_name: str, arguments: dict[str, Any], chosen: str) -> dict[str, Any]:
    """The job's own arguments. A flag that was given, but means nothing to it, is wrong usage."""
    own, context = jobs()[job_name].options, click.get_current_context()
    for name in sorted(arguments.keys() - own.keys()):
        if context.get_parameter_source(name) != click.core.ParameterSource.DEFAULT:
            raise click.UsageError(f"{flag_name(name)} does not go with {chosen}.")
    return {name: value for name, value in arguments.items() if name in own}
