"""How many children women would end with."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from tfrsql.plots.drawing import axes, legend, time_axes
from tfrsql.plots.results import checked, numbers, one_series, period_names, spans, with_figures
from tfrsql.plots.style import INK, shades

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SHARE = "Women, in per cent"


def _name(rows: pd.DataFrame) -> str:
    return f"{int(rows['parity'].iloc[0])}{'+' * bool(rows['is_open'].iloc[0])}"


def plot_parity_distribution(result: pd.DataFrame, ax: "Axes | None" = None) -> "Axes":
    """The share of women who would end with each number of children, from `tfrsql.parity_distribution`.

    Several years are stacked over time, and a single year is a bar for each number.
    """
    result = checked(result, "tfrsql.parity_distribution", "year", "parity", "is_open", "share")
    result = one_series(result, "year", "parity")
    with_figures(result, ["share"])
    known = result.dropna(subset="share")
    parities = [rows for _, rows in known.groupby("parity")]
    colours = shades(len(parities), start="#f0dcb8")
    if len(periods := set(period_names(known))) == 1:
        ax = axes(ax, f"Children in the end, at the rates of {periods.pop()}", _SHARE)
        bars = ax.bar([_name(rows) for rows in parities], 100 * numbers(known["share"]), color=colours)
        ax.bar_label(bars, fmt="%.0f%%", color=INK, padding=2)
        ax.margins(y=0.1)
        return ax

    ax = time_axes(ax, _SHARE)
    known = known.assign(top=known.groupby(spans(known)[0])["share"].cumsum())
    for (_, rows), colour in zip(known.groupby("parity"), colours, strict=True):
        start, end = spans(rows)
        jumps = 2 * (np.flatnonzero(start[1:] > end[:-1] + 1e-6) + 1)
        x, top, share = (
            np.insert(np.column_stack(pair).ravel(), jumps, np.nan)
            for pair in ((start, end), [numbers(rows["top"])] * 2, [numbers(rows["share"])] * 2)
        )
        label = {"0": "No children", "1": "1 child"}.get(_name(rows), _name(rows))
        ax.fill_between(x, 100 * (top - share), 100 * top, facecolor=colour, linewidth=0, label=label)
    ax.set_ylim(0, 100)
    ax.margins(x=0)
    legend(ax)
    return ax
