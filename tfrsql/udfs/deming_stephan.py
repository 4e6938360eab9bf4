"""Deming and Stephan's proportional fitting: a table with given totals, and the odds ratios of another."""

import duckdb
import numpy as np
from numpy.typing import NDArray

from tfrsql.engine import Connection

Floats = NDArray[np.float64]

_TOLERANCE = 1e-9
_MOST_ROUNDS = 10_000


def _factors(wanted: Floats, present: Floats) -> Floats:
    return np.divide(wanted, present, out=np.zeros_like(wanted), where=present > 0)


def _holds(present: Floats, wanted: Floats) -> bool:
    return bool((np.abs(present - wanted) <= _TOLERANCE * wanted).all())


def fit(start: list[float], row_totals: list[float], column_totals: list[float]) -> list[float | None]:
    """The fitted cells, row by row like `start`. All are None where its zeros put a total out of reach.

    The columns are first scaled to the sum of the rows, from which rounding may set them apart.
    """
    rows, columns = np.array(row_totals, float), np.array(column_totals, float)
    if columns.any():
        columns *= rows.sum() / columns.sum()
    table = np.array(start, float).reshape(rows.size, columns.size) * np.outer(rows > 0, columns > 0)
    if table.any(axis=1)[rows > 0].all() and table.any(axis=0)[columns > 0].all():
        for _ in range(_MOST_ROUNDS):
            table *= _factors(columns, table.sum(axis=0))
            table *= _factors(rows, table.sum(axis=1))[:, None]
            if _holds(table.sum(axis=0), columns) and _holds(table.sum(axis=1), rows):
                return list(table.ravel().tolist())
    return [None] * len(start)


def register(con: Connection, sql_name: str) -> None:
    numbers = duckdb.sqltype("DOUBLE[]")
    con.create_function(sql_name, fit, [numbers, numbers, numbers], numbers)
