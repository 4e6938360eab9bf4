"""Gathers the models that a job needs into one list of named steps, for any engine."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from tfrsql.compiler.catalog import Model, fullest, guard_of, models
from tfrsql.compiler.conditions import holds, within
from tfrsql.compiler.measures import measures
from tfrsql.compiler.notation import TABLE_READ, written_out
from tfrsql.compiler.orders import DEFAULT_ORDERS
from tfrsql.compiler.recurrence import Recurrence, read_recurrence, recursive_cte
from tfrsql.compiler.seen import unseen
from tfrsql.compiler.text import ModelError, alias_of, select_items, split_list, substitute, with_options

# A step would otherwise hide a user's table of the same name.
PREFIX = "tfr__"
_NO_TABLE_FOLLOWS = "".join(
    f"(?<!{word} FROM {PREFIX})" for word in ("DISTINCT", "YEAR", "QUARTER", "MONTH", "DAY")
)
STEP_READ = re.compile(rf"{PREFIX}(?:(?<=FROM {PREFIX})|(?<=JOIN {PREFIX})){_NO_TABLE_FOLLOWS}(?!walk\b)\w+")
_INNER_STEP = re.compile(r"\s*(?:WITH|,)\s*(\w+) AS \(")


@dataclass(frozen=True)
class Step:
    """A common table expression. Its SQL still holds $options and the pseudo-column `strata`."""

    name: str
    sql: str
    model: Model
    recurrence: Recurrence | None = None
    choice: tuple[str, str, str] | None = None
    """Of a step that passes on another: a condition on the options, and the step if true and if false."""

    @property
    def reads(self) -> list[str]:
        return list(self.choice[1:]) if self.choice else STEP_READ.findall(self.sql)


def _split_inner_steps(sql: str) -> tuple[dict[str, str], str]:
    inner = {}
    while opening := _INNER_STEP.match(sql):
        _, end = split_list(sql, opening.end())
        inner[opening[1]] = sql[opening.end() : end]
        sql = sql[end + 1 :]
    return inner, sql


@cache
def steps_of(model: Model, orders: int, in_warehouse: bool = False) -> tuple[Step, ...]:
    """The model's own WITH steps, and then the model itself."""
    inner, final = _split_inner_steps(written_out(model, orders, in_warehouse))
    start = inner.pop("start") if model.values("along") else None
    local: dict[str, str] = {}

    def link(read: re.Match[str]) -> str:
        if read[2] not in local and read[2] not in models(in_warehouse):
            raise ModelError(f"{model.name} reads {read[2]}, which is no model and none of its own steps.")
        return f"{read[1].strip()} {local.get(read[2], PREFIX + read[2])}{read[3] or ' AS ' + read[2]}"

    parts = list(inner.items())
    for _ in range(1, int(next(iter(model.values("repeat")), 1))):
        parts += [("previous", final), *(item for item in inner.items() if item[0] != "previous")]
    steps: list[Step] = []
    for part, text in [*parts, ("", final)]:
        name = f"{PREFIX}{model.name}__{part}" if part else PREFIX + model.name
        name += f"_{len(steps)}" * (part in local)
        steps.append(Step(name, substitute(TABLE_READ, link, text).strip(), model))
        local[part] = name
    if start is not None:
        walk = read_recurrence(model.values("along")[0], start, steps[-1].sql)
        steps[-1] = replace(steps[-1], sql=recursive_cte(walk), recurrence=walk)
    return tuple(steps)


def relinked(step: Step, names: Mapping[str, str]) -> Step:
    """The step, reading others in place of some."""
    sql = STEP_READ.sub(lambda read: names.get(read[0], read[0]), step.sql)
    walk = step.recurrence
    return replace(
        step, sql=sql, recurrence=walk and replace(walk, source=names.get(walk.source, walk.source))
    )


def gather(
    job: Model,
    steps_in: Callable[[Model], Sequence[Step]],
    in_warehouse: bool,
    values: Mapping[str, Any] | None,
    ends: Sequence[str] = (),
) -> list[Step]:
    """The steps that a job reads, or that its `ends` do, in order.

    A model under @when is left out, kept or left to choose.
    """
    steps: dict[str, Step] = {}
    fixed = job.fixed | {name: "FALSE" for name in job.fixed if (values or {}).get(name) is False}
    values = None if values is None else {**unseen(), **values}
    if in_warehouse and values is None:
        fixed |= {name: str(answer).upper() for name, answer in unseen().items()}
    constants = {
        name: True if sql == "TRUE" else sql[1:-1]
        for name, sql in fixed.items()
        if sql == "TRUE" or sql[0] == "'"
    }
    open_options = (job.options.keys() | unseen().keys()) - fixed.keys()

    @cache
    def add(name: str) -> str:
        if (model := models(in_warehouse).get(name.removeprefix(PREFIX))) is None:
            return name
        own, choice = steps_in(model), None
        when = model.values("when")
        if when and not holds(when[0], constants):
            condition, other = within(when[0], open_options), PREFIX + model.values("otherwise")[0]
            if condition == "FALSE" or (values is not None and not holds(condition, values)):
                return add(other)
            if values is None:
                own = [*own[:-1], replace(own[-1], name=f"{name}__applied")]
                choice = Step(name, "", model, choice=(condition, own[-1].name, add(other)))
        for step in own:
            steps[step.name] = relinked(step, {read: add(read) for read in step.reads})
        if choice:
            steps[name] = choice
        return name

    for name in ends or filter(None, [guard_of(job), fullest(job).name]):
        add(PREFIX + name)
    return [replace(step, sql=with_options(step.sql, fixed, keep_others=True)) for step in steps.values()]


def assemble(
    job: Model, orders: int, in_warehouse: bool = False, values: Mapping[str, Any] | None = None
) -> list[Step]:
    """The job's steps in order, the job itself last. `values` are those of its options, if they are known."""
    return gather(job, lambda model: steps_of(model, orders, in_warehouse), in_warehouse, values)


def reader_counts(steps: Sequence[Step], result: str) -> Counter[str]:
    """How often each step is read, by other steps and by the final SELECT."""
    return Counter([*(read for step in steps for read in step.reads), *STEP_READ.findall(result)])


def nested(steps: Sequence[Step], result: str, stays: Callable[[Step, int], bool]) -> tuple[list[Step], str]:
    """The steps that stay in WITH, given how often they are read, and the result. Others are subqueries."""
    readers, kept = reader_counts(steps, result), []
    subqueries: dict[str, str] = {}

    def nest(sql: str) -> str:
        return STEP_READ.sub(lambda read: subqueries.get(read[0], read[0]), sql)

    for step in steps:
        if stays(step, readers[step.name]):
            kept.append(replace(step, sql=nest(step.sql)))
        else:
            subqueries[step.name] = f"(\n{nest(step.sql)}\n)"
    return kept, nest(result)


def columns_of(model: Model, orders: int = DEFAULT_ORDERS, in_warehouse: bool = False) -> list[str | None]:
    """The names in the model's SELECT, with None for an item such as *."""
    last = steps_of(model, orders, in_warehouse)[-1]
    if walk := last.recurrence:
        return [*walk.groups, *walk.copied, *walk.results]
    return [alias_of(item) for item in select_items(last.sql)]


def result_columns(job: Model) -> list[str] | None:
    """The names in the job's SELECT, without the strata. None where they depend on the input."""
    names = columns_of(fullest(job))
    if not all(names):
        return None
    return [name for name in names if name and name != "strata" and not name.startswith(PREFIX)]


def conditional_columns(job: Model) -> dict[str, str]:
    """Result columns that exist only under a condition on the options."""
    columns = columns_of(fullest(job))
    optional = {name: one.when for name, one in measures().items() if one.when and name in columns}
    return optional | job.conditional_columns


def guard_condition(job: Model) -> str:
    """True unless a guard has a finding, which it raises. Planners keep a subquery in WHERE."""
    if (guard := guard_of(job)) is None:
        return "TRUE"
    raised = "max(error('tfrsql: ' || message))"
    return f"(SELECT {raised} FROM {PREFIX}{guard} WHERE message IS NOT NULL) IS NULL"
