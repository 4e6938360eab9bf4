"""Has DuckDB try each job: it must read only columns that exist, and its tables must be as declared."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import duckdb

from tfrsql.compiler.assemble import PREFIX, relinked
from tfrsql.compiler.catalog import Model, jobs
from tfrsql.compiler.declared import TYPES, Declared, declared_tables
from tfrsql.compiler.duckdb_sql import NO_ROWS, NO_TABLE, query, shared_steps
from tfrsql.compiler.options import resolve
from tfrsql.compiler.orders import DEFAULT_ORDERS
from tfrsql.compiler.text import with_options
from tfrsql.engine import Connection
from tfrsql.quoting import quote_name, quote_value


def _declared_in(job: Model, options: Mapping[str, Any]) -> list[Declared]:
    names = [step.model.name for step in shared_steps(job, DEFAULT_ORDERS, options)]
    return [declared_tables()[name] for name in names if name in declared_tables()]


def _type_faults(table: Declared, types: Mapping[str, str]) -> Iterator[str]:
    declared = table.written_out(DEFAULT_ORDERS)
    for name, found in types.items():
        if not re.fullmatch(TYPES[declared[name]], found):
            yield f"{table.name}.{name} is {found}, but is declared as {declared[name]}."


def _job_faults(
    con: Connection, job: Model, options: Mapping[str, Any], tried: dict[str, str]
) -> Iterator[str]:
    """A step is tried once for all jobs. Its readers get an empty table of its shape, which `tried` names."""
    values, shapes = {name: quote_value(value) for name, value in options.items()}, dict[str, str]()
    for step in shared_steps(job, DEFAULT_ORDERS, options):
        sql = with_options(relinked(step, shapes).sql, values)
        if sql not in tried:
            try:
                types = {name: kind for name, kind, *_ in con.execute(f"DESCRIBE {sql}").fetchall()}
            except duckdb.Error as error:
                yield f"{step.model.name}: {str(error).split('LINE')[0].strip()}"
                return
            if table := declared_tables().get(step.model.name):
                yield from _type_faults(table, types)
            tried[sql] = f"shape_{len(tried)}"
            nulls = (f"CAST(NULL AS {kind}) AS {quote_name(name)}" for name, kind in types.items())
            con.execute(f"CREATE TEMP VIEW {tried[sql]} AS SELECT {', '.join(nulls)}")
        shapes[step.name] = tried[sql]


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
    con.execute(f"CREATE TEMP VIEW {NO_TABLE} AS {NO_ROWS}")
    found: list[str] = []
    tried: dict[str, str] = {}
    for job in jobs().values():
        needed = [name for name, option in job.options.items() if option.required]
        if all(job.options[name].kind == "table" for name in needed):
            found += _job_faults(con, job, resolve(job.options, dict.fromkeys(needed, "trial")), tried)
    return list(dict.fromkeys(found))
