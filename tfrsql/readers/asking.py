"""Asks the SQL's own tests about a table, so that the readers need no copy of them."""

from collections.abc import Sequence
from typing import Any

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.options import resolve
from tfrsql.readers.table import Table


def ask_judge(births: Table, select: str, by: Sequence[str] = ()) -> Sequence[tuple[Any, ...]]:
    """The rows of a SELECT that reads the steps of tfr_births on this table."""
    job, name = jobs()["tfr_births"], f"{PREFIX}judged"
    asked = query(job, resolve(job.options, {"registry": name, "by": list(by)}), select)
    return births.with_sql(f"WITH {name} AS NOT MATERIALIZED ({births.sql}) FROM ({asked})").rows("*")
