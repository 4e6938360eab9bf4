"""The fitted models of Hoem and Mureşan: the standardized TFR, relative risks and hazard splines."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.plots.drawing import axes, band, legend, line, shortened, time_axes
from tfrsql.plots.results import checked, numbers, one_series, one_stratum, over_time, with_figures
from tfrsql.plots.style import GRID, INDICES, INK, MUTED, PER_WOMAN, Look, order_name, shades

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SPLINES = {
    "year": "Year",
    "age": "Age",
    "duration": "Years since the last birth",
    "last_birth_age": "Age at the last birth",
}


def _ratio_scale(axis: Any, lowest: float, highest: float) -> None:
    """Plain numbers on a logarithmic axis, on which a half and a double lie equally far from 1."""
    from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator, StrMethodFormatter

    is_narrow = highest < 10 * lowest
    axis.set_major_locator(
        MaxNLocator(8, steps=[1, 2, 2.5, 5, 10]) if is_narrow else LogLocator(subs=(1, 2, 5))
    )
    axis.set_minor_locator(NullLocator())
    axis.set_major_formatter(StrMethodFormatter("{x:g}"))


def plot_standardized(result: pd.DataFrame, ax: "Axes | None" = None, *, rescaled: bool = False) -> "Axes":
    """The standardized TFR and its interval beside the crude TFR, from `tfrsql.standardized`.

    Its level is that of the baseline group. With `rescaled` it is moved to the crude TFR's mean.
    """
    column = "tfr_rescaled" if rescaled else "tfr_standardized"
    rows = one_series(checked(result, "tfrsql.standardized", "year", "tfr", column), "year")
    with_figures(rows, [column])
    look = INDICES["tfr_standardized"]
    baselines = list(rows["baseline"].dropna()) if "baseline" in rows else []
    level = "rescaled" if rescaled else next(iter(baselines), None)
    ax = time_axes(ax, PER_WOMAN)
    line(ax, *over_time(rows, "tfr"), INDICES["tfr"])
    line(ax, *over_time(rows, column), replace(look, label=f"{look.label} ({level})") if level else look)
    if not rescaled and f"{column}_lower" in rows and rows[f"{column}_lower"].notna().any():
        upper = over_time(rows, f"{column}_upper")[1]
        band(
            ax,
            *over_time(rows, f"{column}_lower"),
            upper,
            look.colour,
            "95% interval of the standardized TFR",
        )
    legend(ax)
    return ax


def plot_relative_risks(result: pd.DataFrame, ax: "Axes | None" = None) -> "Axes":
    """Each level's relative risk with its interval, from `tfrsql.relative_risks`. Baselines are hollow."""
    bounds = ["relative_risk_lower", "relative_risk_upper"]
    result = checked(
        result, "tfrsql.relative_risks", "control", "level", "is_baseline", "relative_risk", *bounds
    )
    rows = one_stratum(result, "control")
    with_figures(rows, ["relative_risk"])
    # Each control has a heading, and a row below it for each level.
    is_first = (rows["control"] != rows["control"].shift()).to_numpy(dtype=bool, na_value=True)
    place = np.arange(len(rows)) + 1.3 * is_first.cumsum()
    risk = np.where(numbers(rows["relative_risk"]) > 0, numbers(rows["relative_risk"]), np.nan)
    is_baseline = rows["is_baseline"].to_numpy(dtype=bool, na_value=False)
    colour = INDICES["tfr_standardized"].colour

    ax = axes(ax, "Relative risk of a birth, with its 95% interval", "")
    ax.set_xscale("log")
    ax.axvline(1, color=MUTED, linewidth=0.9)
    ax.hlines(place, numbers(rows[bounds[0]]), numbers(rows[bounds[1]]), color=colour, linewidth=1.5)
    for chosen, fill in ((~is_baseline, colour), (is_baseline, "white")):
        ax.plot(risk[chosen], place[chosen], "o", color=colour, markerfacecolor=fill, markersize=6)
    names = [
        shortened("unknown" if pd.isna(level) else str(level))
        + (" (no figure)" if np.isnan(value) else " (baseline)" * bool(baseline))
        for level, value, baseline in zip(rows["level"], risk, is_baseline, strict=True)
    ]
    ax.set_yticks(place, names, parse_math=False)
    headings = [shortened(str(control)) for control in rows["control"][is_first]]
    ax.set_yticks(place[is_first] - 1, headings, minor=True, parse_math=False, weight="bold", color=INK)
    ax.grid(axis="x", color=GRID, linewidth=0.8)
    ax.margins(x=0.08)
    ax.set_ylim(place[-1] + 0.7, place[0] - 1.6)
    _ratio_scale(ax.xaxis, *ax.get_xlim())
    return ax


def plot_hazard_curves(result: pd.DataFrame, ax: "Axes | None" = None, *, spline: str = "year") -> "Axes":
    """One fitted spline for each birth order, with intervals, from `tfrsql.hazard_curves`.

    `spline` is year, age, duration or last_birth_age. Age and duration are drawn as hazards, and the others
    as relative risks.
    """
    result = checked(result, "tfrsql.hazard_curves", "birth_order", "spline", "position", "hazard")
    result = one_stratum(result, "birth_order")
    if spline not in (fitted := list(result["spline"].dropna().unique())):
        raise TfrsqlError(
            f"The result has no spline {spline!r}. Its splines are: {', '.join(fitted) or 'none'}."
        )
    curves = result[result["spline"] == spline].sort_values("position")
    is_hazard = spline in ("age", "duration")
    column = "hazard" if is_hazard else "relative_risk"
    with_figures(curves, [column])
    measure = "Births per woman-year" if is_hazard else "Relative risk of a birth"
    ax = time_axes(ax, f"{measure}, with 95% intervals", _SPLINES[spline])
    colours = shades(int(result["birth_order"].max()))
    for order in sorted(map(int, curves["birth_order"].unique())):
        rows = curves[curves["birth_order"] == order]
        look = Look(f"{order_name(order)} births", colours[order - 1], width=2)
        x = numbers(rows["position"])
        line(ax, x, numbers(rows[column]), look)
        band(ax, x, numbers(rows[f"{column}_lower"]), numbers(rows[f"{column}_upper"]), look.colour)
    if is_hazard:
        ax.set_ylim(0, min(ax.get_ylim()[1], 2 * curves[column].max()))
    else:
        ax.axhline(1, color=MUTED, linewidth=0.9, zorder=1)
        ax.set_yscale("log")
        _ratio_scale(ax.yaxis, *ax.get_ylim())
    legend(ax)
    return ax
