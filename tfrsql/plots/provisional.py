"""Provisional figures beside the final ones."""

from typing import TYPE_CHECKING, Any

import numpy as np

from tfrsql.plots.drawing import legend, line, time_axes
from tfrsql.plots.results import checked, numbers, one_series, over_time, spans, with_figures
from tfrsql.plots.style import INDICES, MUTED, PER_WOMAN

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ESTIMATE = "#d55e00"


def plot_provisional(result: Any, ax: "Axes | None" = None, *, indices: Any = None) -> "Axes":
    """The TFR from the result of `provisional`, with the estimates' bands and their figures as registered.

    With `indices`, a result of that function, the line of final figures is its TFR.
    """
    rows = one_series(checked(result, "provisional", "year", "tfr", "tfr_registered", "tfr_upper"), "year")
    with_figures(rows, ["tfr"])
    is_open = rows["note"].astype("string").str.contains("provisional: ", na=False)
    final = (
        rows[~is_open] if indices is None else one_series(checked(indices, "indices", "year", "tfr"), "year")
    )
    rows = rows[is_open].dropna(subset="tfr")
    start, end = spans(rows)
    ax = time_axes(ax, PER_WOMAN)
    if len(final := final[~np.isin(spans(final)[0], start)].dropna(subset="tfr")):
        line(ax, *over_time(final, "tfr"), INDICES["tfr"], label="TFR")
    if len(rows):
        middle = (start + end) / 2
        lower, upper = (np.repeat(numbers(rows[name]), 3) for name in ("tfr_lower", "tfr_upper"))
        sides = (middle[:, None] + (end - start)[:, None] * np.array([-0.25, 0.25, np.nan])).ravel()
        ax.fill_between(sides, lower, upper, color=_ESTIMATE, alpha=0.2, linewidth=0, label="95% band")
        ax.scatter(middle, numbers(rows["tfr"]), color=_ESTIMATE, label="Estimate")
        ax.scatter(middle, numbers(rows["tfr_registered"]), s=18, color=MUTED, label="As registered")
    legend(ax)
    return ax
