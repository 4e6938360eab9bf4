"""A plan as a script that stores its stages, and replaces the whole result or nothing.

A client may carry on after an error, so a script is one statement where the engine allows that.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.catalog import Model, guard_of
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.names import name_parts, table_name
from tfrsql.warehouse.plan import Plan
from tfrsql.warehouse.statement import document, one_select, with_descriptions
from tfrsql.warehouse.storing import CHECKED, KEPT, RESULT, stages

_WITHHELD = "tfrsql: the engine failed, and its message may quote a value. To read it, leave out min_count."
_POSTGRES_SETTINGS = (
    "jit = off",
    "enable_mergejoin = off",
    "enable_nestloop = off",
    "default_statistics_target = 5",
    "work_mem = '64MB'",
    "client_min_messages = warning",
)


@dataclass(frozen=True)
class _Script:
    job: Model
    engine: Engine
    plan: Plan
    name: str
    is_protected: bool

    def table(self, step: str, kind: str = "") -> str:
        return table_name(self.name, self.engine.dialect, f"__{kind}{step.removeprefix(PREFIX)}")

    def draft(self, step: str) -> str:
        if self.engine.dialect == "duckdb":
            return f"{PREFIX}draft_{step.removeprefix(PREFIX)}"
        if self.engine.dialect == "postgres":
            # Its names are short.
            step = str([*(one.name for one in self.plan.steps), CHECKED, RESULT].index(step))
        return self.table(step, "draft_")

    def published(self, steps: Iterable[str]) -> list[str]:
        return [step for step in steps if step == RESULT or (step in KEPT and not self.is_protected)]

    @property
    def unprotected(self) -> list[str]:
        """What an earlier script of this name may have left, and a protected one must not."""
        return [self.table(step) for step in KEPT if self.is_protected]


def _dropped(tables: Iterable[str]) -> list[str]:
    return [f"DROP TABLE IF EXISTS {table}" for table in tables]


def _lines(statements: Iterable[str]) -> str:
    return "".join(f"{statement};\n" for statement in statements)


def _on_postgres(script: _Script) -> str:
    """One transaction, so nobody sees the drafts. Temporary ones could not be read in parallel.

    A result with the same columns is refilled, which keeps its views and grants.
    """
    text, draft, result = script.engine.text, script.draft(RESULT), script.table(RESULT)
    kept = script.published(KEPT)

    def table_for(step: str) -> str:
        return script.table(step) if step in kept else script.draft(step)

    def columns(table: str) -> str:
        return (
            "ARRAY(SELECT (attname, atttypid, atttypmod) FROM pg_attribute\n"
            f"  WHERE attrelid = to_regclass({text(table)}) AND attnum > 0 ORDER BY attnum)"
        )

    stored = stages(script.job, script.plan, table_for)
    body = [f"SET LOCAL {setting}" for setting in _POSTGRES_SETTINGS] + _dropped(script.unprotected)
    for step, stage in stored.items():
        table = table_for(step)
        body += _dropped([table] * (step in kept))
        body += [f"CREATE UNLOGGED TABLE {table} AS\n{one_select(stage, script.engine)}", f"ANALYZE {table}"]
    refilled = _lines([f"TRUNCATE {result}", f"INSERT INTO {result} TABLE {draft}"])
    replaced = _lines([*_dropped([result]), f"CREATE TABLE {result} AS TABLE {draft}"])
    body.append(f"IF {columns(draft)} = {columns(result)} THEN\n{refilled}ELSE\n{replaced}END IF")
    body += _dropped(table_for(step) for step in stored if step not in kept)
    otherwise = text(_WITHHELD) if script.is_protected else "SQLERRM"
    block = (
        f"#variable_conflict use_column\nBEGIN\n{_lines(body)}EXCEPTION WHEN data_exception THEN\n"
        f"RAISE USING ERRCODE = SQLSTATE,\n"
        f"  MESSAGE = coalesce(substring(SQLERRM FROM 'tfrsql: .*[.]'), {otherwise});\nEND"
    )
    quote = "$tfrsql$"
    while quote in block:
        quote = quote[:-1] + "_$"
    return f"DO {quote}\n{block}\n{quote};\n"


def _on_spark(script: _Script) -> str:
    """Spark has no transactions or temporary tables, so an error is raised only once the drafts are gone."""
    message = f"{PREFIX}message"
    found = f"(SELECT max('tfrsql: ' || message) FROM {PREFIX}{guard_of(script.job)})"
    stored = stages(script.job, replace(script.plan, guard=found), script.draft)
    body = [f"DECLARE EXIT HANDLER FOR SQLEXCEPTION SET {message} = '{_WITHHELD}'"] * script.is_protected
    for step, stage in stored.items():
        select = one_select(stage, script.engine)
        if step == CHECKED:
            body += [f"SET {message} = (\n{select}\n)", f"IF {message} IS NOT NULL THEN LEAVE work; END IF"]
        else:
            body.append(f"CREATE TABLE {script.draft(step)} USING parquet AS\n{select}")
    body += _dropped(script.unprotected)
    for step in script.published(stored):
        # A new name cannot have a catalog.
        renamed = ".".join(name_parts(script.name, "spark", f"__{step.removeprefix(PREFIX)}")[-2:])
        body += [*_dropped([script.table(step)]), f"ALTER TABLE {script.draft(step)} RENAME TO {renamed}"]
    tidied = _lines(_dropped(script.draft(step) for step in stored if step != CHECKED))
    return (
        f"BEGIN\nDECLARE {message} STRING;\n{tidied}work: BEGIN\n{_lines(body)}END work;\n{tidied}"
        f"IF {message} IS NOT NULL THEN SET {message} = raise_error({message}); END IF;\nEND;\n"
    )


def _in_turn(script: _Script) -> str:
    """Each statement that replaces a table reads the last draft, and so fails if any before it did."""
    engine, result = script.engine, script.table(RESULT)
    if script.is_protected:
        # With no drafts, a client that stops at an error leaves none.
        whole = f"CREATE OR REPLACE TABLE {result} AS\n{one_select(script.plan, engine)}"
        return ";\n\n".join([*_dropped(script.unprotected), whole]) + ";\n"
    stored = stages(script.job, script.plan, script.draft)
    if CHECKED in stored:
        stored[RESULT] = replace(stored[RESULT], guard=f"(SELECT passed FROM {script.draft(CHECKED)})")
    kind = "TEMPORARY TABLE" if engine.dialect == "duckdb" else "TABLE"
    body = [f"CREATE {kind} {script.draft(step)} AS\n{one_select(stored[step], engine)}" for step in stored]
    for step in script.published(stored):
        is_whole = f" WHERE (SELECT count(*) FROM {script.draft(RESULT)}) >= 0" * (step != RESULT)
        rows = f"SELECT * FROM {script.draft(step)}{is_whole}"
        body.append(f"CREATE OR REPLACE TABLE {script.table(step)} AS {rows}")
    tidied = _dropped(map(script.draft, stored))
    return ";\n\n".join([*tidied, *body, *tidied]) + ";\n"


def script(job: Model, engine: Engine, plan: Plan, name: str, is_protected: bool) -> str:
    """It replaces NAME__result and, unless the call is protected, the main stages beside it."""
    whole = _Script(job, engine, with_descriptions(plan), name, is_protected)
    written = {"postgres": _on_postgres, "spark": _on_spark}.get(engine.dialect, _in_turn)(whole)
    return document(job, engine, [f"This script replaces the table {whole.table(RESULT)!r}."], written)
