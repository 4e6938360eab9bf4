"""A job's steps and its final SELECT in another engine's SQL."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

import sqlglot
from sqlglot import ErrorLevel, exp

from tfrsql.compiler.assemble import PREFIX, Step, guard_condition
from tfrsql.compiler.catalog import Model
from tfrsql.compiler.contract import given_tables
from tfrsql.compiler.rules import worded
from tfrsql.compiler.text import substitute, with_options
from tfrsql.errors import TfrsqlError
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.folding import fold
from tfrsql.warehouse.recurrences import DRIVERS
from tfrsql.warehouse.rewrites import rewrite
from tfrsql.warehouse.strata import NUMBER, Repeat, write_out_strata

RESULT = "figures"


def presence(table: str, column: str) -> str:
    """The name under which a step asks whether one of the caller's tables has a column."""
    return f"{table}__{column}"


def open_sql(step: Step) -> str:
    """The step's SQL, with its questions about the caller's columns as further $options."""
    table = re.search(rf"FROM {PREFIX}(\w+) AS given", step.sql)
    if table is None or table[1] not in given_tables():
        return step.sql
    return substitute(
        rf"{PREFIX}is_present\(given\.(\w+)\)", lambda asked: f"${presence(table[1], asked[1])}", step.sql
    )


@lru_cache(maxsize=1)
def _folded(known: str) -> exp.Expr:
    """dbt asks for each step on two engines in turn."""
    return fold(sqlglot.parse_one(known, read="duckdb"))


@lru_cache(maxsize=2000)
def _translated(known: str, engine: Engine, repeat: Repeat, unknown: Callable[[str], str] | None) -> str:
    """A finding that the options alone settle is raised now, and not left for the engine."""
    tree = _folded(known).copy()
    match tree.expressions:
        case [exp.Alias(alias="error_finding", this=exp.Literal(this=found))]:
            raise TfrsqlError(worded(found))
    for option in list(tree.find_all(exp.Placeholder)):
        if unknown is None:
            raise KeyError(option.name)
        option.replace(exp.Var(this=unknown(option.name)))
    tree = write_out_strata(rewrite(tree, engine), engine, repeat)
    strictness = ErrorLevel.RAISE if engine.is_tested else ErrorLevel.IGNORE
    return tree.sql(engine.dialect, copy=False, pretty=True, max_text_width=110, unsupported_level=strictness)


@dataclass(frozen=True)
class Translator:
    engine: Engine
    repeat: Repeat
    values: Mapping[str, str]
    """The options that are known, in DuckDB's SQL."""
    unknown: Callable[[str], str] | None = None
    """What to write for any other option."""

    def __call__(self, sql: str) -> str:
        return _translated(
            with_options(sql, self.values, keep_others=True), self.engine, self.repeat, self.unknown
        )

    def step(self, step: Step) -> str:
        if (walk := step.recurrence) is None or self.engine.dialect not in DRIVERS:
            return self(open_sql(step))
        return DRIVERS[self.engine.dialect](walk, lambda sql: " ".join(self(sql).split()))

    def guard(self, job: Model) -> str:
        return self(guard_condition(job))

    def order(self, job: Model) -> str:
        keys = [self.repeat(f"{RESULT}.strata_{NUMBER} NULLS LAST", ", ")]
        return ", ".join(keys + [f"{RESULT}.{name} NULLS LAST" for name in job.listed("order")])
