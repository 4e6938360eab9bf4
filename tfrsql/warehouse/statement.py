"""A plan as one SELECT that a person can read: each model keeps its description."""

from collections.abc import Iterable

from tfrsql import __version__
from tfrsql.compiler.assemble import Step
from tfrsql.compiler.catalog import Model
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.jobs import is_row_by_row
from tfrsql.warehouse.plan import Plan


def commented(lines: Iterable[str]) -> str:
    return "".join(f"-- {line}".rstrip() + "\n" for line in lines)


def header(job: Model, engine: Engine) -> str:
    lines = [
        f"{job.name} for {engine.dialect}, compiled by tfrsql {__version__}.",
        *job.description.splitlines(),
    ]
    if engine.dialect == "postgres":
        lines += [
            "",
            "Run SET jit = off first: compiling so many expressions takes longer than running them.",
        ]
    if not engine.is_tested:
        lines += [
            "",
            f"UNTESTED: this SQL has never been run on {engine.dialect}. It may fail, or give wrong figures.",
            "Compare it with tfrsql's own result on a sample before you rely on it.",
            "It reads only the columns that its first steps name. If the tables have others of tfrsql's, such as",
            "sex, weight, parity or age_width, compile it again with each of them given as a column.",
        ]
    return commented(lines)


def _hint(step: Step, engine: Engine) -> str:
    """A registry's rows are never stored. Elsewhere PostgreSQL would copy a formula into each place that uses it."""
    if engine.dialect in ("duckdb", "postgres") and is_row_by_row(step):
        return "NOT MATERIALIZED "
    return "MATERIALIZED " if engine.dialect == "postgres" else ""


def named_step(step: Step, engine: Engine, is_first_of_model: bool) -> str:
    paragraphs = step.model.description.split("\n\n")[: 1 if step.model.values("table") else None]
    description = commented("\n\n".join(paragraphs).splitlines()) if is_first_of_model else ""
    return f"{description}{step.name} AS {_hint(step, engine)}(\n{step.sql}\n)"


def statement(job: Model, engine: Engine, plan: Plan) -> str:
    first_steps = {step.model.name: step.name for step in reversed(plan.steps)}.values()
    steps = ",\n\n".join(named_step(step, engine, step.name in first_steps) for step in plan.steps)
    return f"{header(job, engine)}\nWITH\n{steps}\n\n{plan.result}\n"
