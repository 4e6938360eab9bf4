"""A plan as one SELECT that a person can read: each model keeps its description."""

from collections.abc import Iterable
from dataclasses import replace

from tfrsql import __version__
from tfrsql.compiler.assemble import Step, nested
from tfrsql.compiler.catalog import Model
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.jobs import is_row_by_row, shared_steps
from tfrsql.warehouse.percent import without_percent
from tfrsql.warehouse.plan import Plan

_UNTESTED = """\
UNTESTED: this SQL has never been run on {dialect}. It may fail, or give wrong figures.
Compare it with tfrsql's own result on a sample before you rely on it.
It reads only the columns that its first steps name. If the tables have others of tfrsql's,
such as sex, weight, parity or age_width, compile it again with each of them given as a column."""


def commented(lines: Iterable[str]) -> str:
    return "".join(f"-- {line}".rstrip() + "\n" for line in lines)


def named_step(step: Step, engine: Engine, is_shared: bool) -> str:
    """A registry's rows are never stored. PostgreSQL would repeat a step's formulas, but for the OFFSET."""
    if engine.dialect in ("duckdb", "postgres") and is_row_by_row(step):
        return f"{step.name} AS NOT MATERIALIZED (\n{step.sql}\n)"
    if engine.dialect != "postgres":
        return f"{step.name} AS (\n{step.sql}\n)"
    if is_shared:
        return f"{step.name} AS MATERIALIZED (\n{step.sql}\n)"
    return f"{step.name} AS (\n{step.sql}\nOFFSET 0\n)"


def _described(step: Step) -> Step:
    return replace(step, sql=commented(step.model.description.splitlines()) + step.sql)


def one_select(plan: Plan, engine: Engine) -> str:
    # Spark's analysis goes over all of WITH again for each step in it.
    steps, result = nested(
        plan.steps, plan.result, lambda _, readers: readers > 1 or engine.dialect != "spark"
    )
    shared = shared_steps(steps, result)
    named = ",\n\n".join(named_step(step, engine, step.name in shared) for step in steps)
    return f"WITH\n{named}\n\n{result}" if steps else result


def with_descriptions(plan: Plan) -> Plan:
    firsts = {step.model.name: step.name for step in reversed(plan.steps)}.values()
    return replace(plan, steps=[_described(step) if step.name in firsts else step for step in plan.steps])


def document(job: Model, engine: Engine, advice: list[str], sql: str) -> str:
    lines = [f"{job.name} for {engine.dialect}, compiled by tfrsql {__version__}.", ""]
    lines += [*job.description.splitlines(), *[""] * bool(advice), *advice]
    if not engine.is_tested:
        lines += ["", *_UNTESTED.format(dialect=engine.dialect).splitlines()]
    whole = f"{commented(lines)}\n{sql}"
    return without_percent(whole) if engine.dialect == "postgres" else whole


def statement(job: Model, engine: Engine, plan: Plan) -> str:
    advice = ["Planning so long a query needs these settings first:"] * bool(engine.settings)
    advice += [f"  SET {setting};" for setting in engine.settings]
    return document(job, engine, advice, one_select(with_descriptions(plan), engine) + "\n")
