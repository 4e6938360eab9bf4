"""Has DuckDB try each job: it must read only columns that exist, and its tables must be as declared."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, cast

import duckdb

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.catalog import Model, jobs
from tfrsql.compiler.declared import TYPES, Declared, declared_tables
from tfrsql.compiler.duckdb_sql import query, shared_steps
from tfrsql.compiler.options import resolve
from tfrsql.compiler.orders import DEFAULT_ORDERS
from tfrsql.engine import Connection


def _declared_in(job: Model, options: Mapping[str, Any]) -> list[Declared]:
    names = [step.model.name for step in shared_steps(job, DEFAULT_ORDERS, options)]
    return [declared_tables()[name] for name in names if name in declared_tables()]


def _type_faults(con: Connection, job: Model, options: Mapping[str, Any]) -> Iterator[str]:
    tables = _declared_in(job, options)
    rows = ", ".join(["1", *(f"(SELECT one FROM {PREFIX}{table.name} AS one)" for table in tables)])
    sql = query(job, options, f"SELECT {rows} FROM {PREFIX}{job.name}")
    for table, row in zip(tables, con.sql(sql).types[1:], strict=True):
        declared = table.written_out(DEFAULT_ORDERS)
        for name, found in cast(list[tuple[str, object]], row.children):
            if not re.fullmatch(TYPES[declared[name]], str(found)):
                yield f"{table.name}.{name} is {found}, but is declared as {declared[name]}."


def key_faults(con: Connection, job: Model, options: Mapping[str, Any]) -> list[str]:
    """The declared tables whose keys repeat when the job runs on these tables."""
    tables = [table for table in _declared_in(job, options) if table.key]
    tests = (
        f"(SELECT count(*) = count(DISTINCT row({', '.join(table.key or ())})) FROM {PREFIX}{table.name})"
        for table in tables
    )
    (holds,) = con.execute(query(job, options, f"SELECT {', '.join(tests)}")).fetchall()
    return [table.name for table, is_sound in zip(tables, holds, strict=True) if not is_sound]


def trial_faults(con: Connection) -> list[str]:
    """`con` needs the UDFs. Jobs that need more than tables are left to the tests."""
    con.execute("CREATE TEMP TABLE trial AS SELECT 2000 AS year, 25 AS age, 0.1 AS rate")
    found: list[str] = []
    for job in jobs().values():
        needed = [name for name, option in job.options.items() if option.required]
        if all(job.options[name].kind == "table" for name in needed):
            try:
                found += _type_faults(con, job, resolve(job.options, dict.fromkeys(needed, "trial")))
            except duckdb.Error as error:
                found.append(f"{job.name}: {str(error).split('LINE')[0].strip()}")
    return list(dict.fromkeys(found))
