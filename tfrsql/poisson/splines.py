"""Linear splines whose coefficients are the slopes of their segments, per year."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from tfrsql.poisson.design import Codes, Floats, Term

# Clocks are read at the middle of a stretch of months, so they count in half-months.
TICKS_A_YEAR = 24


@dataclass(frozen=True)
class Spline:
    """It is 0 at `origin`, and the hazard is observed from `start` to `end`."""

    name: str
    knots: Sequence[float]
    origin: float
    start: float
    end: float

    def basis(self, positions: Floats) -> Floats:
        lower, upper = np.array([-np.inf, *self.knots]), np.array([*self.knots, np.inf])
        return np.asarray(np.clip(positions[:, None], lower, upper) - np.clip(self.origin, lower, upper))

    def term(self, ticks: Codes) -> Term:
        first = ticks.min()
        return Term(self.name, ticks - first, self.basis(np.arange(first, ticks.max() + 1) / TICKS_A_YEAR))

    @property
    def segments(self) -> list[str]:
        if not self.knots:
            return ["all"]
        inner = [f"{lower:g} to {upper:g}" for lower, upper in pairwise(self.knots)]
        return [f"under {self.knots[0]:g}", *inner, f"over {self.knots[-1]:g}"]

    @property
    def positions(self) -> Floats:
        """Points that draw the curve: its ends, its knots and every quarter of a year between."""
        quarters = np.arange(np.ceil(4 * self.start), np.floor(4 * self.end) + 1) / 4
        return np.unique([self.start, *quarters, *self.knots, self.end])
