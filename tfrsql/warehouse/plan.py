"""A job on the caller's tables, as named steps and a final SELECT in one engine's SQL."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from tfrsql.compiler.assemble import Step, assemble, conditional_columns, result_columns
from tfrsql.compiler.catalog import Model
from tfrsql.compiler.conditions import holds
from tfrsql.compiler.contract import GivenTable
from tfrsql.compiler.notation import scalar_body
from tfrsql.compiler.options import resolve
from tfrsql.compiler.orders import orders_for
from tfrsql.compiler.rules import respelled, rules
from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_value
from tfrsql.warehouse.conditions import apply_conditions
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.folding import typed_value, value_of
from tfrsql.warehouse.jobs import SHAPES, needed_by
from tfrsql.warehouse.lookup import CODE_KEY, Lookup, lookup_of
from tfrsql.warehouse.names import column_name
from tfrsql.warehouse.strata import repeat_for
from tfrsql.warehouse.tables import (
    Table,
    apply_columns,
    assume_columns,
    find_columns,
    table_step,
)
from tfrsql.warehouse.translation import RESULT, Translator, presence
from tfrsql.ways_in import spelled


@dataclass(frozen=True)
class Given:
    """A table of the caller's: its SQL after FROM, and its columns if they are known."""

    sql: str
    columns: Sequence[str] | None = None


@dataclass(frozen=True)
class Plan:
    steps: list[Step]
    guard: str
    """A condition that is true, or raises the job's input error."""
    select: str
    order: str

    @property
    def result(self) -> str:
        guarded = self.select if self.guard == "TRUE" else f"{self.select}\nWHERE {self.guard}"
        return f"{guarded}\nORDER BY {self.order}" if self.order else guarded


def role_of(job: Model, table: GivenTable) -> str:
    """The job's option that names one of the caller's tables. The job may have none."""
    fixed = job.pairs("fixes").get(table.option, "")
    return fixed[1:] if fixed.startswith("$") else table.option


@cache
def tables_of(job: Model) -> dict[str, GivenTable]:
    """The caller's tables by the names of their models, in the order of the job's arguments."""
    found = {
        step.model.name: step.model.given for step in assemble(job, 1, in_warehouse=True) if step.model.given
    }
    roles = [*job.options, *(table.option for table in found.values())]
    return dict(sorted(found.items(), key=lambda item: roles.index(role_of(job, item[1]))))


def taken_names(job: Model) -> list[str]:
    """The names that `by` cannot have."""
    reserved = value_of(scalar_body("reserved_names"))
    inputs = (name for table in tables_of(job).values() for name in table.columns)
    return sorted({*reserved, *inputs, *(result_columns(job) or ())} - {"tier", "people"})


def _check_strata(job: Model, by: Sequence[str]) -> None:
    lowered = [name.lower() for name in by]
    if taken := sorted(set(lowered).intersection(taken_names(job))):
        raise TfrsqlError(respelled(rules()["by_names_ours"].error.format(taken[0])))
    if len(set(lowered)) < len(by):
        raise TfrsqlError(spelled("`by` names a column twice. Name each once."))


def _tables(
    job: Model,
    engine: Engine,
    given: Mapping[str, Given],
    by: Sequence[str],
    columns: Mapping[str, str],
    shape: str,
    lookup: Lookup | None,
) -> dict[str, Table]:
    """The caller's tables by the names of their models, in the order of the job's arguments."""
    tables = {}
    for name, contract in tables_of(job).items():
        found, called = given.get(role_of(job, contract)), (role_of(job, contract), contract.option)
        tables[name] = Table(called, contract)
        if found:
            tables[name] = Table(called, contract, found.sql, found.columns)
    apply_columns(
        list(tables.values()), {k: v for k, v in columns.items() if k != CODE_KEY}, by, engine.dialect
    )
    has_exposure = shape == "counts" and "population" in job.options and "population" not in given
    for table in tables.values():
        if lookup and table.sql is not None:
            table.from_lookup = tuple(lookup.gives(table, by))
        own_by = [name for name in by if name not in table.from_lookup]
        if table.own_columns is not None:
            find_columns(table, own_by, engine.dialect)
        elif table.sql is not None:
            assume_columns(table, own_by, engine, shape, has_exposure)
    return tables


def _seen(tables: Mapping[str, Table]) -> dict[str, bool]:
    """Counts and rates need none of a registry's steps."""
    births = tables.get("births_table")
    is_table = births is not None and "TRUE" in (births.has("births"), births.has("rate"))
    return {"may_be_registry": not is_table, "may_be_other": not is_table}


def plan(
    job: Model,
    engine: Engine,
    given: Mapping[str, Given],
    arguments: Mapping[str, Any],
    columns: Mapping[str, str],
    shape: str = "counts",
    where: Sequence[str] = (),
) -> Plan:
    if shape not in SHAPES:
        raise TfrsqlError(f"shape must be one of {', '.join(SHAPES)}, not {shape!r}.")
    options = resolve(job.options, {**arguments, **{role: role for role in given}})
    by = list(options.pop("by"))
    _check_strata(job, by)
    lookup = lookup_of(given["areas"].sql, given["areas"].columns, by, columns) if "areas" in given else None
    tables = _tables(job, engine, given, by, columns, shape, lookup)
    apply_conditions(list(tables.values()), where, engine)
    values = {name: typed_value(value, job.options[name].kind) for name, value in options.items()}
    values["strata_count"] = quote_value(len(by))
    for name, table in tables.items():
        values |= {presence(name, ours): table.has(ours) for ours in table.contract.read_columns}
    translate = Translator(engine, repeat_for(len(by)), values)

    def written(step: Step) -> str:
        if table := tables.get(step.model.name):
            if lookup and table.sql is not None:
                return lookup.step(table, by, engine)
            return table_step(table, next(iter(tables.values())), by, engine)
        return translate.step(step)

    def is_shown(name: str) -> bool:
        return name not in conditional_columns(job) or holds(conditional_columns(job)[name], options)

    shown = [f"{RESULT}.strata_{n} AS {column_name(name, engine.dialect)}" for n, name in enumerate(by, 1)]
    shown += [f"{RESULT}.{name}" for name in result_columns(job) or () if is_shown(name)]
    guard = translate.guard(job)
    steps = assemble(job, orders_for(options.get("top_order")), True, options | _seen(tables))
    result = "SELECT\n  " + ",\n  ".join(shown) + f"\nFROM {steps[-1].name} AS {RESULT}"
    translated = [Step(step.name, written(step), step.model) for step in steps]
    first = [step for step in translated if step.model.name == next(iter(tables))]
    ordered = [*first, *(step for step in translated if step not in first)]
    return Plan(needed_by(f"{result} {guard}", ordered), guard, result, translate.order(job))
