"""An engine's result against the macro's."""

import datetime
import hashlib
from decimal import Decimal

import pandas as pd

from tests.support import assert_same_table
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.options import resolve
from tfrsql.engine import open_connection


def by_macro(job, tables, shape=None, **options):
    """The macro's own query, on the tables as they are."""
    model = jobs()[f"tfr_{job}"]
    with open_connection() as con:
        for role, table in tables.items():
            con.register(f"given_{role}", table)
        names = {role: f"given_{role}" for role in tables}
        return con.execute(query(model, resolve(model.options, names | options))).df()


_known = {}


def once_by_macro(job, tables, **options):
    """The same, for a case that every engine asks for."""
    rows = {role: table.to_csv() + str(table.dtypes) for role, table in tables.items()}
    key = hashlib.sha256(repr((job, rows, options)).encode()).digest()
    if key not in _known:
        _known[key] = by_macro(job, tables, **options)
    return _known[key].copy()


def _plain(column):
    known = column.dropna()
    if len(known) and isinstance(known.iloc[0], datetime.date):
        return pd.to_datetime(column)
    return column.astype(float) if len(known) and isinstance(known.iloc[0], Decimal) else column


def assert_agree(actual, expected):
    """Within 1e-9, with the same columns, rows, notes and NULLs."""
    assert_same_table(actual.apply(_plain), expected.apply(_plain), 1e-9)
