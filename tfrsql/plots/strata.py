"""Strata side by side."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.plots.drawing import axes, band, label_ends, legend, line, shortened, time_axes
from tfrsql.plots.period import Z_95
from tfrsql.plots.results import (
    checked,
    each_stratum,
    numbers,
    one_series,
    over_time,
    period_columns,
    period_names,
    strata_columns,
    with_figures,
)
from tfrsql.plots.style import GRID, PER_WOMAN, Look, look_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_LINES = 8
MOST_DOTS = 20
_QUANTILES = {"p10": 0.1, "p25": 0.25, "median": 0.5, "p75": 0.75, "p90": 0.9}


def spread(result: pd.DataFrame, index: str) -> pd.DataFrame:
    """For each period, how many strata have the index, and its quantiles among them."""
    figures = result.assign(**{index: numbers(result[index])}).groupby(period_columns(result))[index]
    quantiles = {name: figures.quantile(share) for name, share in _QUANTILES.items()}
    return pd.DataFrame({"strata": figures.count(), **quantiles}).reset_index()


def _draw_lines(ax: "Axes", strata: list[tuple[str, pd.DataFrame]], index: str, look: Look) -> None:
    dashes = [(), (4, 1.5), (1, 1.2), (6, 1.5, 1, 1.5)]
    ends = [(name, *over_time(rows, index)) for name, rows in strata]
    ends.sort(key=lambda end: end[2][np.isfinite(end[2])][-1])
    for rank, (name, x, y) in enumerate(ends):
        line(ax, x, y, Look(name, look.colour, dashes[rank % len(dashes)], width=1.3))
    label_ends(ax, ends)


def _draw_spread(ax: "Axes", quantiles: pd.DataFrame, look: Look) -> None:
    line(ax, *over_time(quantiles, "median"), replace(look, label="Median group"))
    # The bands do not overlap, so that each has the shade of its entry in the legend.
    bands = (("p10", "p25", "Middle 80% of groups"), ("p75", "p90", None), ("p25", "p75", "Middle half"))
    for low, high, label in bands:
        band(ax, *over_time(quantiles, low), over_time(quantiles, high)[1], look.colour, label)
    ax.collections[-1].set_alpha(0.3)
    legend(ax)


def _draw_dots(ax: "Axes | None", names: list[str], rows: pd.DataFrame, index: str, look: Look) -> "Axes":
    values, label = numbers(rows[index]), f"{look.label} in {period_names(rows[:1])[0]}"
    if len(names) > MOST_DOTS:
        ax = axes(ax, label, "Number of groups")
        ax.hist(values, bins=20, color=look.colour, edgecolor="white")
        ax.locator_params(axis="y", integer=True)
        return ax
    has_errors = index == "tfr" and "tfr_se" in rows and rows["tfr_se"].notna().any()
    ax = axes(ax, label + ", with its 95% interval" * bool(has_errors), "")
    ranks = values.argsort().argsort()
    errors = Z_95 * numbers(rows["tfr_se"]) if has_errors else None
    ax.errorbar(values, ranks, xerr=errors, fmt="o", color=look.colour, markersize=5, linewidth=1.2)
    ax.set_yticks(ranks, [shortened(name) for name in names], parse_math=False)
    ax.grid(axis="x", color=GRID, linewidth=0.8)
    ax.margins(0.08)
    return ax


def plot_strata(result: pd.DataFrame, ax: "Axes | None" = None, *, index: str = "tfr") -> "Axes":
    """One index in every stratum, from `tfrsql.indices` with `by`.

    Up to 8 strata are named lines, and more are a median with bands. A single year is a dot for each
    stratum, or a histogram of more than 20.
    """
    look = look_of(index)
    result = checked(result, "tfrsql.indices", "year", index)
    if not strata_columns(result):
        raise TfrsqlError(
            "The result has no areas or groups. Give by to tfrsql.indices, or use plot_indices."
        )
    with_figures(result, [index])
    strata = [
        (name, one_series(rows, "year")) for name, rows in each_stratum(result) if rows[index].notna().any()
    ]
    if len(result.dropna(subset=index).drop_duplicates(period_columns(result))) == 1:
        latest = pd.concat(rows.dropna(subset=index) for _, rows in strata)
        return _draw_dots(ax, [name for name, _ in strata], latest, index, look)
    ax = time_axes(ax, f"{look.label}, {PER_WOMAN.lower()}")
    if len(strata) <= MOST_LINES:
        _draw_lines(ax, strata, index, look)
    else:
        _draw_spread(ax, spread(result, index), look)
    return ax
