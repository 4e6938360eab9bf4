"""The parity life table for intensities that are constant within each year of age.

The shares at each parity follow dp/dx = A p (Suzuki, section 1), so a year of age takes them to exp(A) p, and
the years lived on the way are the integral of exp(A s) p. The highest parity loses nobody.
"""

import math

import duckdb
import numpy as np
from numpy.typing import NDArray

from tfrsql.engine import Connection

Floats = NDArray[np.float64]

# For a matrix of norm 1 or less, later terms of the exponential series are below the precision of a double.
_TERMS = 18


def _one_year(generators: Floats) -> tuple[Floats, Floats]:
    """exp(A) and its integral over the year, for each age's A: a series for a short step, then doubling."""
    doublings = math.ceil(math.log2(max(2 * np.abs(generators).max(), 1)))
    step = 0.5**doublings
    identity = np.broadcast_to(np.eye(generators.shape[-1]), generators.shape)
    series = identity
    for term in range(_TERMS, 1, -1):
        series = identity + generators @ series * (step / term)
    lived = series * step
    moved = identity + generators @ lived
    for _ in range(doublings):
        lived, moved = lived + moved @ lived, moved @ moved
    return moved, lived


def at_risk(intensities: list[float], orders: int) -> list[float]:
    """The years that one woman lives at risk of each order. Both lists go by age, then by order."""
    by_age = np.reshape(intensities, (-1, orders))
    closed = np.arange(orders - 1)
    generators = np.zeros((len(by_age), orders, orders))
    generators[:, closed, closed] = -by_age[:, closed]
    generators[:, closed + 1, closed] = by_age[:, closed]
    shares, years = np.eye(orders)[0], []
    for moved, lived in zip(*_one_year(generators), strict=True):
        years += (lived @ shares).tolist()
        shares = moved @ shares
    return years


def register(con: Connection, sql_name: str) -> None:
    numbers = duckdb.sqltype("DOUBLE[]")
    con.create_function(sql_name, at_risk, [numbers, duckdb.sqltype("INTEGER")], numbers)
