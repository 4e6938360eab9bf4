"""A plan as a series of SELECTs, each of which is stored before the next one reads it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from tfrsql.compiler.assemble import PREFIX, STEP_READ, Step
from tfrsql.compiler.catalog import Model, guard_of
from tfrsql.warehouse.jobs import is_row_by_row, needed_by, shared_steps
from tfrsql.warehouse.plan import Plan

CHECKED, RESULT = f"{PREFIX}checked", f"{PREFIX}result"
# The stages that stay beside the result.
KEPT = tuple(PREFIX + name for name in ("counts", "figures"))


def stored_steps(steps: Sequence[Step], result: str) -> set[str]:
    """The tables between the stages, and the steps that several others read.

    So is the end of an iteration, as Spark gives up on a longer chain.
    """
    kept = {*KEPT, *(PREFIX + step.model.name for step in steps if step.model.values("repeat"))}
    return shared_steps(steps, result) | {
        step.name for step in steps if step.name in kept and not is_row_by_row(step)
    }


def _reading(sql: str, tables: Mapping[str, str]) -> str:
    return STEP_READ.sub(lambda read: tables.get(read[0], read[0]), sql)


def stages(job: Model, plan: Plan, table_for: Callable[[str], str]) -> dict[str, Plan]:
    """What to store for each step, in order. Bad input stops them before any figure is computed."""
    guard = f"{PREFIX}{guard_of(job)}"
    stored = stored_steps(plan.steps, f"{plan.select} {plan.guard}")
    tables = {name: table_for(name) for name in stored}
    others = [replace(step, sql=_reading(step.sql, tables)) for step in plan.steps if step.name not in stored]
    selects = {}
    for step in plan.steps:
        if step.name in stored:
            selects[step.name] = step.sql
        if step.name == guard:
            selects[CHECKED] = f"SELECT {plan.guard} AS passed"
    selects[RESULT] = plan.select
    reading = {name: _reading(sql, tables) for name, sql in selects.items()}
    return {
        name: Plan(needed_by(sql, others), "TRUE", sql, plan.order if name == RESULT else "")
        for name, sql in reading.items()
    }
