"""A plan as one SELECT that a person can read: each model keeps its description."""

from collections.abc import Iterable
from dataclasses import replace

from tfrsql import __version__
from tfrsql.compiler.assemble import Step, nested
from tfrsql.compiler.catalog import Model
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.jobs import is_row_by_row, shared_steps
from tfrsql.warehouse.plan import Plan

_UNTESTED = """\
UNTESTED: this SQL has never been run on {dialect}. It may fail, or give wrong figures.
Compare it with tfrsql's own result on a sample before you rely on it.
It reads only the columns that its first steps name. If the tables have others of tfrsql's,
such as sex, weight, parity or age_width, compile it again with each of them given as a column."""
# Spark copies a step into each place that reads it, unless the step looks random.
_AS_IF_RANDOM = "SELECT * FROM (\n{}\n) WHERE rand(0) >= 0 -- Always true. Spark now computes this step once."


def commented(lines: Iterable[str]) -> str:
    return "".join(f"-- {line}".rstrip() + "\n" for line in lines)


def _header(job: Model, engine: Engine) -> str:
    lines = [f"{job.name} for {engine.dialect}, compiled by tfrsql {__version__}.", ""]
    lines += job.description.splitlines()
    if engine.settings:
        lines += ["", "Planning so long a query needs these settings first:"]
        lines += [f"  SET {setting};" for setting in engine.settings]
    if not engine.is_tested:
        lines += ["", *_UNTESTED.format(dialect=engine.dialect).splitlines()]
    return commented(lines)


def named_step(step: Step, engine: Engine) -> str:
    """A registry's rows are never stored. PostgreSQL stores other steps, or it would repeat formulas."""
    hint = "MATERIALIZED " if engine.dialect == "postgres" else ""
    if engine.dialect in ("duckdb", "postgres") and is_row_by_row(step):
        hint = "NOT MATERIALIZED "
    return f"{step.name} AS {hint}(\n{step.sql}\n)"


def _described(step: Step) -> Step:
    return replace(step, sql=commented(step.model.description.splitlines()) + step.sql)


def statement(job: Model, engine: Engine, plan: Plan) -> str:
    firsts = {step.model.name: step.name for step in reversed(plan.steps)}.values()
    steps = [_described(step) if step.name in firsts else step for step in plan.steps]
    if engine.dialect == "spark":
        shared = shared_steps(steps, plan.result)
        steps = [
            replace(one, sql=_AS_IF_RANDOM.format(one.sql)) if one.name in shared else one for one in steps
        ]
    # Spark's analysis goes over all of WITH again for each step in it.
    steps, result = nested(steps, plan.result, lambda _, readers: readers > 1 or engine.dialect != "spark")
    opening = "WITH\n" + ",\n\n".join(named_step(step, engine) for step in steps) + "\n\n" if steps else ""
    return f"{_header(job, engine)}\n{opening}{result}\n"
