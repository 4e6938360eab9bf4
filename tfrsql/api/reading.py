"""A table as the jobs see it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import pandas as pd

from tfrsql.engine import Connection, borrowed, clear_errors
from tfrsql.lists import as_list
from tfrsql.readers import ReadOptions, Source, open_tables


def read(
    source: Source,
    role: str = "births",
    by: Sequence[str] = (),
    *,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
    con: Connection | None = None,
) -> pd.DataFrame:
    """The cleaned table, with our column names: what a job gets from this source.

    `role` is the job's parameter, such as births, population or census. Other columns are kept. Name in
    `by` those that you want separate figures for. Rows that only their numbers show to be totals are still
    in it.
    """
    options = {"by": as_list(by)}
    thorough = replace(read or ReadOptions(), scan_all=True)
    with (
        borrowed(con) as connection,
        clear_errors(),
        open_tables(connection, {role: source}, options, columns or {}, thorough) as inputs,
    ):
        return connection.execute(inputs.selects[role]).df()
