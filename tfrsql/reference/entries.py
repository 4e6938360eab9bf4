"""An entry for each job: its macro, its function and its command together."""

from collections.abc import Iterator
from textwrap import fill

import click

import tfrsql
from tfrsql.compiler.assemble import conditional_columns, result_columns
from tfrsql.compiler.catalog import Model, jobs
from tfrsql.compiler.meanings import meanings
from tfrsql.reference.command_line import commands, own_flags
from tfrsql.reference.markdown import listed, prose, signature, table
from tfrsql.ways_in import REACHED_BY, command_name

# A set of options has those that all of its jobs take, after `by`.
_SETS = {
    "PERIOD": ("tfr_rates", "tfr_cohorts"),
    "SURVEY": ("tfr_survey", "tfr_survey_births", "tfr_survey_cells", "tfr_survey_episodes"),
    "FIT": ("tfr_standardized", "tfr_relative_risks", "tfr_direct_standardized"),
}
_USUAL_COLUMNS = {
    "last_year": "pool_years > 1",
    "quarter": "period = 'quarter'",
    "month": "period = 'month'",
    "is_total": "totals",
}
_OPENING = """\
Arguments up to `by` may be given by position, and the others by name. [Options](#options) has their meanings
and defaults. In SQL a table is text in quotes: the name of a table, view or CTE, or a path. Functions also
take [`columns`, `read` and `con`](python.md), and `per_order` where there is a macro `_by_order`. Commands
also take the [shared flags](#shared-flags). A word in capitals stands for a set of options:"""
_MARKS = """\
*Portable* jobs [compile for other engines](warehouses.md). A *UDF* job calls Python, so its macro needs
`tfrsql.connect`, `tfrsql.register` or `tfrsql query`.

A result begins with the `by` columns, under their own names and types.
[Columns](#columns) explains the others."""


def _members(option_set: str) -> list[str]:
    first, *others = (list(jobs()[name].options) for name in _SETS[option_set])
    return [name for name in first[first.index("by") + 1 :] if all(name in other for other in others)]


def _parameters(job: Model) -> list[str]:
    for option_set in _SETS:
        if set(members := _members(option_set)) <= job.options.keys():
            return [*(name for name in job.options if name not in members), option_set]
    return list(job.options)


def _ways_in(job: Model, every_command: dict[str, click.Command]) -> str:
    function, command = job.name.removeprefix("tfr_"), command_name(job.name)
    ways = [f"`tfrsql.{function}`"] * (function in tfrsql.__all__)
    if called := command if command in every_command else REACHED_BY.get(job.name):
        ways.append(f"`{called}`")
    ways += ["portable"] * (command.replace(" ", " compile ") in every_command)
    ways += ["UDF"] * bool(job.values("udf"))
    return ", ".join(ways) or "SQL only"


def _result(job: Model) -> Iterator[str]:
    if (columns := result_columns(job)) is None:
        return
    conditional = conditional_columns(job)
    by_condition: dict[str, list[str]] = {}
    for name in columns:
        condition = conditional.get(name, "").replace("$", "")
        if condition != _USUAL_COLUMNS.get(name):
            by_condition.setdefault(condition, []).append(name)
    always = by_condition.pop("", [])
    sometimes = "".join(f" With `{condition}`: {listed(names)}." for condition, names in by_condition.items())
    yield fill(f"Columns: {listed(always)}.{sometimes}", 110)
    if own := meanings(job.name):
        yield "\n".join(f"- `{name}`: {prose(text)}" for name, text in own.items())


def sections() -> Iterator[str]:
    every_command = commands()
    yield "## Jobs"
    yield _OPENING
    yield table(["Set", "Options"], ([name, listed(_members(name))] for name in _SETS))
    yield _MARKS
    usual = ", ".join(f"`{condition}` adds `{name}`" for name, condition in _USUAL_COLUMNS.items())
    yield fill(f"Where a job has the option, {usual}.", 110)
    for name, job in sorted(jobs().items(), key=lambda item: (not item[0].startswith("tfr_"), item[0])):
        yield f"### {name}"
        yield signature(name, _parameters(job))
        yield _ways_in(job, every_command) + "."
        yield prose(job.description)
        yield from _result(job)
        if command := every_command.get(command_name(name)):
            yield from own_flags(command)
