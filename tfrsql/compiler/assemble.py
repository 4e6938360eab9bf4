"""Gathers the models that a job needs into one list of named steps, for any engine."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

from tfrsql.compiler.catalog import Model, Scalar, models, scalars
from tfrsql.compiler.orders import DEFAULT_ORDERS, for_order, write_out_orders
from tfrsql.compiler.text import replace_calls, split_list, substitute, with_options

# A step would otherwise hide a user's table of the same name.
PREFIX = "tfr__"
STEP_READ = re.compile(rf"(?<=FROM |JOIN ){PREFIX}\w+")
_INNER_STEP = re.compile(r"\s*(?:WITH|,)\s*(\w+) AS \(")


@dataclass(frozen=True)
class Step:
    """A common table expression. Its SQL still holds $options and the pseudo-column `strata`."""

    name: str
    sql: str
    model: Model


def _call(scalar: Scalar, in_warehouse: bool, arguments: list[str]) -> str:
    values = {
        name: value if re.fullmatch(r"[$\w.]+|'[^']*'", value) else f"({value})"
        for name, value in zip(scalar.parameters, arguments, strict=True)
    }
    body = scalar_body(scalar.name, in_warehouse)
    return "(" + substitute(r"(?<![.$])\b\w+", lambda word: values.get(word[0], word[0]), body) + ")"


@cache
def _inline_scalars(sql: str, in_warehouse: bool) -> str:
    calls: dict[str, Callable[[list[str]], str]] = {
        name: partial(_call, scalar, in_warehouse) for name, scalar in scalars(in_warehouse).items()
    }
    return replace_calls(sql, calls)


@cache
def scalar_body(name: str, in_warehouse: bool = False) -> str:
    """A scalar's formula with the scalars that it calls written out."""
    return _inline_scalars(scalars(in_warehouse)[name].sql, in_warehouse)


@cache
def _split_inner_steps(sql: str) -> tuple[dict[str, str], str]:
    inner = {}
    while opening := _INNER_STEP.match(sql):
        _, end = split_list(sql, opening.end())
        inner[opening[1]] = sql[opening.end() : end]
        sql = sql[end + 1 :]
    return inner, sql


class _Assembly:
    def __init__(self, orders: int, in_warehouse: bool) -> None:
        self.orders = orders
        self.in_warehouse = in_warehouse
        self.models = models(in_warehouse)
        self.steps: dict[str, Step] = {}
        self.swaps: dict[str, str] = {}

    def add(self, name: str) -> str | None:
        """Add the named model after those that it reads. Returns its step's name, or None for no model."""
        order = None
        if name in self.models:
            model = self.models[name]
        elif (repeated := re.fullmatch(r"(\w+)_(\d+|last)", name)) and f"{repeated[1]}_i" in self.models:
            model = self.models[f"{repeated[1]}_i"]
            order = self.orders if repeated[2] == "last" else int(repeated[2])
            name = f"{repeated[1]}_{order}"
        else:
            return None
        if PREFIX + name not in self.steps:
            self._add_model(name, model, order)
        return PREFIX + name

    def _add_model(self, name: str, model: Model, order: int | None) -> None:
        sql = _inline_scalars(model.sql, self.in_warehouse)
        sql = write_out_orders(sql, self.orders) if order is None else for_order(sql, order)
        for other in model.listed("after"):
            self.add(other)
        inner, final = _split_inner_steps(sql)
        local: dict[str, str] = {}

        def link(match: re.Match[str]) -> str:
            step = local.get(match[2]) or self.add(self.swaps.get(match[2], match[2]))
            return f"{match[1]}{step}{match[3] or ' AS ' + match[2]}" if step else match[0]

        for part, text in [*inner.items(), ("", final)]:
            step = f"{PREFIX}{name}__{part}" if part else PREFIX + name
            linked = substitute(r"\b((?:FROM|JOIN)\s+)(\w+)\b(?![.(])( AS\b)?", link, text)
            self.steps[step] = Step(step, linked.strip(), model)
            local[part] = step


def assemble(job: Model, orders: int, in_warehouse: bool = False) -> list[Step]:
    """The job's steps in order, the job itself last."""
    assembly = _Assembly(orders, in_warehouse)
    # The guards and the stand-ins read the originals.
    swaps = job.pairs("swaps")
    for name in [*job.listed("guards"), *swaps.values()]:
        assembly.add(name)
    assembly.swaps = swaps
    assembly.add(job.name)
    fixed = job.pairs("fixes")
    return [
        replace(step, sql=with_options(step.sql, fixed, keep_others=True)) for step in assembly.steps.values()
    ]


def reader_counts(steps: Sequence[Step], result: str) -> Counter[str]:
    """How often each step is read, by other steps and by the final SELECT."""
    return Counter(STEP_READ.findall("\n".join([*(step.sql for step in steps), result])))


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


def result_columns(job: Model) -> list[str] | None:
    """The names in the job's SELECT, without the strata. None where they depend on the input."""
    final = assemble(job, DEFAULT_ORDERS)[-1].sql
    items, _ = split_list(final, final.index("SELECT") + len("SELECT"), frozenset({"FROM"}))
    names = [re.search(r'(\w+)"?\s*$', item) for item in items]
    if not all(names):
        return None
    return [name[1] for name in names if name and name[1] != "strata" and not name[1].startswith(PREFIX)]


def guard_condition(job: Model) -> str:
    """True unless a guard has a problem, which it raises. Planners keep a subquery in WHERE."""
    raised = "SELECT max(error('tfrsql: ' || problem))"
    checks = [
        f"({raised} FROM {PREFIX}{name} WHERE problem IS NOT NULL) IS NULL" for name in job.listed("guards")
    ]
    return " AND ".join(checks) or "TRUE"
