"""A plan as one SELECT that a person can read: each model keeps its description."""

from collections.abc import Iterable
from dataclasses import replace

from tfrsql import __version__
from tfrsql.compiler.assemble import PREFIX, Step, nested
from tfrsql.compiler.catalog import Model
from tfrsql.warehouse.assumptions import with_assumptions
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.jobs import is_row_by_row, shared_steps
from tfrsql.warehouse.names import table_name
from tfrsql.warehouse.percent import without_percent
from tfrsql.warehouse.plan import Plan
from tfrsql.warehouse.storing import stages

_UNTESTED = """\
UNTESTED: this SQL has never been run on {dialect}. It may fail, or give wrong figures.
Compare it with tfrsql's own result on a sample before you rely on it.
It reads only the columns that its first steps name. If the tables have others of tfrsql's,
such as sex, weight, parity or age_width, compile it again with each of them given as a column."""
# Spark copies a step into each place that reads it, unless the step looks random.
_AS_IF_RANDOM = "SELECT * FROM (\n{}\n) WHERE rand(0) >= 0 -- Always true. Spark now computes this step once."


def commented(lines: Iterable[str]) -> str:
    return "".join(f"-- {line}".rstrip() + "\n" for line in lines)


def _header(job: Model, engine: Engine, advice: list[str]) -> str:
    lines = [f"{job.name} for {engine.dialect}, compiled by tfrsql {__version__}.", ""]
    lines += [*job.description.splitlines(), *advice]
    if not engine.is_tested:
        lines += ["", *_UNTESTED.format(dialect=engine.dialect).splitlines()]
    return commented(lines)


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


def _with_descriptions(plan: Plan) -> Plan:
    firsts = {step.model.name: step.name for step in reversed(plan.steps)}.values()
    return replace(plan, steps=[_described(step) if step.name in firsts else step for step in plan.steps])


def _computed_once(plan: Plan, engine: Engine) -> Plan:
    if engine.dialect != "spark":
        return plan
    plan = with_assumptions(plan)
    shared = shared_steps(plan.steps, plan.result) - {step.name for step in plan.steps if not step.reads}
    steps = [
        replace(one, sql=_AS_IF_RANDOM.format(one.sql)) if one.name in shared else one for one in plan.steps
    ]
    return replace(plan, steps=steps)


def _finished(sql: str, engine: Engine) -> str:
    return without_percent(sql) if engine.dialect == "postgres" else sql


def statement(job: Model, engine: Engine, plan: Plan) -> str:
    advice = ["", "Planning so long a query needs these settings first:"] * bool(engine.settings)
    advice += [f"  SET {setting};" for setting in engine.settings]
    select = one_select(_with_descriptions(_computed_once(plan, engine)), engine)
    return _finished(f"{_header(job, engine, advice)}\n{select}\n", engine)


def script(job: Model, engine: Engine, plan: Plan, name: str) -> str:
    """Statements that store each stage as a table NAME__STAGE, and the job's result as NAME__result."""

    def table_for(step: str) -> str:
        return table_name(name, engine.dialect, "__" + step.removeprefix(PREFIX))

    stored = stages(job, _with_descriptions(plan), table_for)
    statements = [engine.store.format(table, one_select(stage, engine)) for table, stage in stored.items()]
    statements[:0] = [f"SET {setting}" for setting in engine.script_settings]
    statements += [f"RESET {setting.split()[0]}" for setting in engine.script_settings]
    advice = ["", "Each statement ends with a semicolon and an empty line. The last table holds the result."]
    return _finished(f"{_header(job, engine, advice)}\n" + ";\n\n".join(statements) + ";\n", engine)
