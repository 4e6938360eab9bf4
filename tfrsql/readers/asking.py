"""Asks the SQL's own tests about a table, so that the readers need no copy of them."""

from collections.abc import Sequence
from typing import Any

from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import GIVEN, on_tables, query
from tfrsql.compiler.options import resolve
from tfrsql.readers.table import Table


def ask_judge(births: Table, select: str, by: Sequence[str] = ()) -> Sequence[tuple[Any, ...]]:
    """The rows of a SELECT that reads the steps of tfr_births on this table."""
    job = jobs()["tfr_births"]
    asked = query(job, resolve(job.options, {"registry": f"{GIVEN}registry", "by": list(by)}), select)
    return births.with_sql(on_tables(asked, {"registry": births.sql})).rows("*")
