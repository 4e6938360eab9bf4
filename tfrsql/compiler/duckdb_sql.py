"""A job as one DuckDB query, whose WITH has a step for each model that several places read."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import duckdb

from tfrsql.compiler import seen
from tfrsql.compiler.assemble import (
    PREFIX,
    Step,
    conditional_columns,
    gather,
    guard_condition,
    nested,
    relinked,
    steps_of,
)
from tfrsql.compiler.catalog import Model, guard_of, jobs, models
from tfrsql.compiler.declared import declared_tables
from tfrsql.compiler.lookup import PLACED, lookup_steps, placed_again, placed_roles, placed_steps
from tfrsql.compiler.notation import names_read
from tfrsql.compiler.optional import ASKED
from tfrsql.compiler.orders import DEFAULT_ORDERS, orders_for
from tfrsql.compiler.rules import accepts_pattern
from tfrsql.compiler.text import replace_calls, with_explicit_order, with_options
from tfrsql.quoting import quote_name, quote_value

# A struct cannot be empty, so the strata always hold this field.
SENTINEL = f"{PREFIX}all"
NO_TABLE, NO_ROWS = f"{PREFIX}no_table", f"SELECT NULL AS {PREFIX}nothing WHERE FALSE"
# A caller's table is a step of this name, so that DuckDB can copy what reads it. The births are there twice.
GIVEN, BIRTHS = f"{PREFIX}given_", ("births", "registry")
IS_VERSION_1 = duckdb.__version__.startswith("1.")
STEPS_IN_A_LAYER = 3
_LONG_TEXT = 300
# Where a macro has not seen its tables' columns, this constant lets the planner drop the judge's steps.
_IS_SUMMED_OVER = f"typeof((SELECT may_be_summed FROM {PREFIX}{seen.MODEL})) = 'BOOLEAN'"


@cache
def _subqueries() -> frozenset[str]:
    """The models that only one place reads, and the caller's tables, whose untyped NULLs WITH would type.

    DuckDB 1.4's planning time grows with the square of the number of steps in WITH.
    """
    written = [model for model in models().values() if model.stage != ASKED]
    readers = Counter(name for model in written for name in names_read(model))
    for model in written:
        if model.values("along"):
            readers.update(names_read(model))
        if model.values("when") or model.values("materialize") or model.name in declared_tables():
            readers.update([model.name, *model.values("otherwise")] * 2)
    guards = {guard_of(job) for job in jobs().values()}
    return frozenset(
        name for name, model in models().items() if model.given or (readers[name] == 1 and name not in guards)
    )


def _compact(sql: str) -> str:
    """Without indents, with a CASE's branch on one line, and with plain column names side by side."""
    plain = re.sub(r"\n(?=(?:THEN|ELSE|END|AND|OR|AS|ON) |END\b)", " ", re.sub(r"\n +", "\n", sql))
    joined = re.sub(r"(?m)(^[\w.]+,(?=\n[\w.]+,?$)|\bSELECT|\bCASE|\bWHEN)\n", r"\1 ", plain)
    return joined.replace("(\n", "(").replace("\n)", ")")


def _split_part(arguments: list[str]) -> str:
    text, mark, place = arguments
    if not place.isdigit():
        return f"split_part({text}, {mark}, {place})"
    padded = " || ".join([f"({text})", *[f"({mark})"] * (int(place) - 1)])
    return f"string_split({padded}, {mark})[{place}]"


def _nullif(arguments: list[str]) -> str:
    value, other = arguments
    if other != "''" or len(value) < _LONG_TEXT or "COLUMNS" in value:
        return f"nullif({value}, {other})"
    return f"list_filter([{value}], lambda {PREFIX}text: {PREFIX}text <> '')[1]"


def _without_copies(sql: str) -> str:
    """In DuckDB these two are macros that repeat their argument. Nested, they multiply what is planned."""
    return replace_calls(sql, {"split_part": _split_part, "nullif": _nullif})


def _with(steps: Sequence[str], select: str) -> str:
    return "WITH " + ",\n".join(steps) + f"\n{select}" if steps else select


def _in_layers(steps: Sequence[str], select: str) -> str:
    """Short WITHs inside each other. DuckDB 1.4 copies a whole WITH once for each of its steps."""
    for start in reversed(range(0, len(steps), STEPS_IN_A_LAYER)):
        select = _with(steps[start : start + STEPS_IN_A_LAYER], f"FROM ({select})")
    return select


def named(step: Step) -> str:
    hint = "NOT MATERIALIZED " if step.model.values("inline") else ""
    if step.model.values("materialize") and step.name == PREFIX + step.model.name:
        hint = "MATERIALIZED "
    return f"{step.name} AS {hint}({step.sql})"


@cache
def _whole(model: Model, orders: int) -> Step:
    """The model as one SELECT that holds its own steps and its subqueries."""
    *inner, last = steps_of(model, orders)
    kept, select = nested(inner, last.sql, lambda _, readers: readers > 1)
    if kept and select.startswith("WITH"):
        select = f"SELECT * FROM ({select})"
    step = Step(last.name, _compact(_without_copies(_with([*map(named, kept)], select))), model)
    held = (read for read in step.reads if read.removeprefix(PREFIX) in _subqueries())
    return relinked(
        step, {read: f"({_whole(models()[read.removeprefix(PREFIX)], orders).sql})" for read in held}
    )


def result(job: Model, last: str) -> str:
    """The rows of the job's last step, sorted, with the strata as columns."""
    rows = f"FROM {last} WHERE {guard_condition(job)}"
    has_strata = "by" in job.options
    if order := ["strata"] * has_strata + job.listed("order"):
        rows += with_explicit_order(f" ORDER BY {', '.join(order)}")
    select = f"SELECT * {rows}"
    # One of the strata may bear the name of a column that is not shown.
    conditions = job.conditional_columns if last == PREFIX + job.name else conditional_columns(job)
    if shown := [f"({PREFIX}column <> '{name}' OR {when})" for name, when in conditions.items()]:
        select = f"SELECT COLUMNS(lambda {PREFIX}column: {' AND '.join(shown)})\nFROM ({select})"
    if has_strata:
        select = (
            f"SELECT * EXCLUDE ({SENTINEL}) FROM (SELECT unnest(strata), * EXCLUDE (strata) FROM ({select}))"
        )
    return select


def shared_steps(job: Model, orders: int, values: Mapping[str, Any] | None = None) -> list[Step]:
    def step_of(model: Model) -> list[Step]:
        step = _whole(model, orders)
        is_empty_otherwise = any(other.startswith("no_") for other in model.values("otherwise"))
        if values is None and model.values("when") == ["$may_be_summed"] and is_empty_otherwise:
            return [replace(step, sql=f"SELECT * FROM ({step.sql}) WHERE {_IS_SUMMED_OVER}")]
        return [step]

    return gather(job, step_of, False, values)


@cache
def _depends_on_seen(model: Model) -> bool:
    read = (models().get(name) for name in (*names_read(model), *model.listed("guards")))
    is_chosen = any(when[1:] in seen.unseen() for when in model.values("when"))
    return is_chosen or any(_depends_on_seen(other) for other in read if other)


def seeing_steps(job: Model) -> list[Step]:
    """The steps that tell what its tables need, if any of its steps depends on that."""
    if not _depends_on_seen(job):
        return []
    return gather(job, lambda model: [_whole(model, DEFAULT_ORDERS)], False, {}, [seen.MODEL])


def opening_steps(job: Model) -> list[str]:
    """What stands for a table that is left out."""
    has_tables = any(option.kind == "table" for option in job.options.values())
    return [f"{NO_TABLE} AS NOT MATERIALIZED ({NO_ROWS})"] * has_tables


def template(job: Model, steps: Sequence[Step], select: str | None = None, *, is_long: bool = False) -> str:
    """The job with its $options still open."""
    written = [*opening_steps(job), *map(named, steps)]
    return (_in_layers if is_long else _with)(written, select or result(job, steps[-1].name))


def with_values(job: Model, sql: str, options: Mapping[str, Any]) -> str:
    """A template with its options written in. With `areas`, it reads the tables as joined to that lookup."""
    values = {name: quote_value(value) for name, value in options.items()}
    if options.get("areas") is None:
        return with_options(sql, values)
    placed = {role: GIVEN + role + PLACED for role in placed_roles(job) if options[role] is not None}
    by_columns = "".join(f"{quote_name(name)}, " for name in options["by"])
    steps = [lookup_steps(), *(placed_steps(name, f"${role}") for role, name in placed.items())]
    steps += [placed_again(name, f"${role}") for role, name in placed.items() if role in BIRTHS]
    steps = [
        by_columns.join(with_options(part, values) for part in step.split("{by_columns}")) for step in steps
    ]
    read = with_options(sql, values | {role: quote_value(name) for role, name in placed.items()})
    return _with(steps, f"SELECT * FROM ({read})")


def query(job: Model, options: Mapping[str, Any], select: str | None = None, *, is_long: bool = False) -> str:
    """The job as one SELECT. `options` has a value for each option. `select` reads its steps in its place."""
    steps = shared_steps(job, orders_for(options.get("top_order")), options)
    sql = template(job, steps, select, is_long=is_long)
    if options.get("accept") is None:
        sql = re.sub(accepts_pattern("$accept"), "FALSE", sql)
    return with_values(job, sql, options)


def seeing_query(job: Model, options: Mapping[str, Any]) -> str | None:
    """A SELECT whose column types answer the questions on its tables."""
    if not (steps := seeing_steps(job)):
        return None
    return with_values(job, template(job, steps, f"FROM {PREFIX}{seen.MODEL}"), options)


def on_tables(sql: str, selects: Mapping[str, str]) -> str:
    """A job's SELECT, after a step for each of the caller's tables. `selects` is keyed by the option."""
    twice = {**selects, **{f"{role}_again": selects[role] for role in BIRTHS if role in selects}}
    steps = [f"{GIVEN}{name} AS NOT MATERIALIZED ({select})" for name, select in twice.items()]
    return _with(steps, f"SELECT * FROM ({sql})")
