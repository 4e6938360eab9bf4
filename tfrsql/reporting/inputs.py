"""The caller's tables, read once and kept small, so that each further job is quick."""

import logging
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any
from uuid import uuid4

import duckdb
import pandas as pd

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import GIVEN, on_tables, query, with_values
from tfrsql.compiler.given import PLACING, registration_columns
from tfrsql.compiler.options import Option, option_group, resolve
from tfrsql.engine import Connection, clear_errors
from tfrsql.readers import ReadOptions, open_tables
from tfrsql.runner import seen_of

_JOB = "tfr_indices"
_OF_THE_CHILD = ("child_sex", "plurality")


def report_options() -> dict[str, Option]:
    return jobs()[_JOB].options | {option.name: option for option in option_group("summary")}


@dataclass
class Inputs:
    """The options of tfr_indices, in which each table is a temporary one with our column names."""

    con: Connection
    options: dict[str, Any]
    cleanup: ExitStack
    messages: list[tuple[int, str]] = field(default_factory=list)
    """What the readers said, with its logging level."""

    def sql(self, job_name: str, selects: Mapping[str, str] | None = None, **changes: Any) -> str:
        """`selects` are tables that are not stored, by their option."""
        job, selects = jobs()[job_name], selects or {}
        changes |= {role: GIVEN + role for role in selects}
        given = {name: value for name, value in (self.options | changes).items() if name in job.options}
        options = resolve(job.options, given)
        return on_tables(query(job, options | seen_of(self.con, job, options, selects)), selects)

    def run(self, job_name: str, **changes: Any) -> pd.DataFrame:
        with clear_errors():
            return self.con.execute(self.sql(job_name, **changes)).df()

    def keep(self, select: str) -> str:
        """The name of a temporary table, which lasts as long as the inputs."""
        name = f"{PREFIX}report_{uuid4().hex}"
        self.con.execute(f"CREATE TEMP TABLE {name} AS {select}")

        def drop() -> None:
            # In a failed transaction this cannot run, and the rollback does it.
            with suppress(duckdb.Error):
                self.con.execute(f"DROP TABLE {name}")

        self.cleanup.callback(drop)
        return name

    def placed(self, role: str) -> str:
        """A table's rows, with the `by` columns that the lookup of areas gives them."""
        select = f"SELECT * EXCLUDE ({', '.join(PLACING)}) FROM query_table(${role})"
        if self.options["areas"] is None:
            return str(self.options[role])
        return f"({with_values(jobs()[_JOB], select, self.options)})"

    def columns(self, select: str) -> set[str]:
        return {name.lower() for name in self.con.sql(select).columns}


@contextmanager
def overheard(*, passes_on: bool = True, least: int = logging.INFO) -> Iterator[list[tuple[int, str]]]:
    """Collect the package's messages, and pass on at most those that the caller would have seen."""
    logger, heard = logging.getLogger("tfrsql"), []
    own_level, shown_from = logger.level, logger.getEffectiveLevel()

    def hear(record: logging.LogRecord) -> bool:
        heard.append((record.levelno, record.getMessage()))
        return passes_on and record.levelno >= shown_from

    logger.setLevel(least if shown_from > least else own_level)
    logger.addFilter(hear)
    try:
        yield heard
    finally:
        logger.removeFilter(hear)
        logger.setLevel(own_level)


@contextmanager
def read_once(
    con: Connection, arguments: Mapping[str, Any], columns: Mapping[str, str], read: ReadOptions
) -> Iterator[Inputs]:
    """A registry is counted here, unless that would lose its delays. Every other table is copied."""
    declared = report_options()
    sources = {
        name: arguments[name]
        for name, one in declared.items()
        if one.kind == "table" and arguments.get(name) is not None
    }
    options = resolve(declared, {**arguments, **{role: role for role in sources}})
    with clear_errors(), ExitStack() as cleanup:
        with overheard() as messages, open_tables(con, sources, options, columns, read) as opened:
            inputs = Inputs(con, {**options, **opened.options}, cleanup, messages)
            for role, select in opened.selects.items():
                own = inputs.columns(select)
                if role == "births" and not (own & {"births", "rate"} or registration_columns(own)):
                    listed = inputs.columns(opened.selects["areas"]) if "areas" in sources else set()
                    by = {name.lower(): name for name in options["by"] if name.lower() in own or not listed}
                    by = {name: name for name in sorted(own & {*listed, *_OF_THE_CHILD} - {"year"})} | by
                    select = inputs.sql("tfr_births", {"registry": select}, by=list(by.values()), areas=None)
                inputs.options[role] = inputs.keep(select)
        yield inputs
