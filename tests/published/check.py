"""A published figure beside ours, and its row in docs/validation.md."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Check:
    """`pair` gives ours and the published, as Series whose index tells the figures apart."""

    data: str
    figure: str
    tolerance: float
    pair: Callable

    def figures(self):
        """Ours for each published figure. One that we lack is NaN, and fails."""
        ours, published = self.pair()
        return ours.reindex(published.index), published

    def row(self, ours, published):
        gap = np.abs(ours - published).max()
        shown = np.format_float_positional(round(gap, 9), precision=2, fractional=False, trim="-")
        tolerance = np.format_float_positional(self.tolerance)
        return f"| {self.data} | `{self.figure}` | {len(published):,} | {tolerance} | {shown} |"
