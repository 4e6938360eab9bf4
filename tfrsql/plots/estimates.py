"""Estimates with their 95% intervals: those of a survey, and those of the period indices."""

from collections.abc import Collection, Sequence
from itertools import takewhile
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from tfrsql.compiler.meanings import declared_label
from tfrsql.compiler.measures import measures
from tfrsql.errors import TfrsqlError
from tfrsql.frames import group_numbers, origin
from tfrsql.lists import as_list
from tfrsql.plots.drawing import axes, band, legend, line, shortened, time_axes
from tfrsql.plots.period import Z_95, of_order
from tfrsql.plots.results import (
    Numbers,
    broken,
    checked,
    measures_side_by_side,
    numbers,
    period_columns,
    period_names,
    spans,
    stratum_name,
    with_figures,
)
from tfrsql.plots.style import GRID, INDICES, INK, PER_WOMAN, Look, group_look

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_Series = Sequence[tuple[Look, pd.DataFrame, str]]
_MOST_SERIES, _MOST_BARS = 8, 12
_UNITS = {"rate": "Births per woman-year", "gfr": "Births per woman-year, ages 15 to 44"}
_ALONG = {"rate": "age", "progression_ratio": "parity"}
_FIRST_OWN = ("year", "is_total", "years_before_from", "age", "parity", "births")


def _limits(rows: pd.DataFrame, name: str) -> list[Numbers]:
    if f"{name}_lower" in rows:
        return [numbers(rows[f"{name}_{end}"]) for end in ("lower", "upper")]
    margin = Z_95 * numbers(rows[f"{name}_se"]) if f"{name}_se" in rows else np.nan
    least = -np.inf if name in measures() and measures()[name].kind == "difference" else 0
    most = 1 if name == "progression_ratio" else np.inf
    return [(numbers(rows[name]) + side * margin).clip(least, most) for side in (-1, 1)]


def _places(rows: pd.DataFrame, along: str) -> tuple[Numbers, Numbers]:
    start = numbers(rows[along])
    if along == "age":
        return start, start + numbers(rows["age_width"])
    return spans(rows) if along == "year" else (start - 0.5, start + 0.5)


def _draw_dots(ax: "Axes | None", series: _Series, label: str) -> "Axes":
    """A row for each estimate, from the top down."""
    ax = axes(ax, f"{label}, with 95% intervals", "")
    for place, (look, rows, name) in enumerate(series):
        low, high = _limits(rows, name)
        ax.hlines([place], low, high, color=look.colour, linewidth=1.5)
        ax.plot(numbers(rows[name]), place, "o", color=look.colour, label=look.label)
    ax.set_yticks(range(len(series)), [shortened(look.label) for look, *_ in series], parse_math=False)
    ax.set_ylim(len(series) - 0.5, -0.5)
    ax.grid(axis="x", color=GRID, linewidth=0.8)
    ax.margins(x=0.08)
    return ax


def _draw_lines(ax: "Axes | None", series: _Series, label: str, along: str) -> "Axes":
    """A long series has a band. Short ones have bars, side by side, and a truncated rate is hollow."""
    if len(series) > _MOST_SERIES:
        raise TfrsqlError(f"The result has {len(series):,} series. Keep the rows of at most {_MOST_SERIES}.")
    x_label = {"year": "Year", "age": "Mother's age", "parity": "Children so far"}[along]
    ax = time_axes(ax, f"{label}, with 95% intervals", x_label)
    has_bands = max(rows[name].count() for _, rows, name in series) > _MOST_BARS
    for place, (look, given, name) in enumerate(series):
        rows = given.sort_values(period_columns(given) if along == "year" else along)
        start, end = _places(rows, along)
        shift = 0 if has_bands else 0.06 * np.min(end - start) * (place - (len(series) - 1) / 2)
        (x, y), (_, low), (_, high) = (
            broken(start + shift, end + shift, values)
            for values in (numbers(rows[name]), *_limits(rows, name))
        )
        line(ax, x, y, look)
        if has_bands:
            band(ax, x, low, high, look.colour)
            continue
        ax.vlines(x, low, high, color=look.colour, linewidth=1.1)
        faces = np.where(rows.get("truncated", False), "white", look.colour).ravel()
        ax.scatter(
            (start + end) / 2 + shift, numbers(rows[name]), 20, faces, edgecolors=look.colour, zorder=3
        )
    if along == "parity" and (top := origin(rows).get("parity")):
        ax.set_xticks(range(top + 1), [*map(str, range(top)), f"{top}+"])
    if any(rows["truncated"].any() for _, rows, _ in series if "truncated" in rows):
        ax.scatter([], [], 20, "white", edgecolors=INK, label="Lacks some of its ages")
    if ax.get_legend_handles_labels()[1] != ["All"]:
        legend(ax)
    return ax


def _unit(names: Collection[str]) -> str:
    units = {"Years of age" if "age" in name.split("_") else PER_WOMAN for name in names}
    if len(units) > 1:
        raise TfrsqlError(f"{' and '.join(names)} differ in unit. Draw the ages by themselves.")
    return units.pop()


def plot_intervals(
    result: pd.DataFrame,
    ax: "Axes | None" = None,
    *,
    indices: Collection[str] = ("tfr", "tfr_adj", "patfr"),
    birth_order: int | None = None,
) -> "Axes":
    """Indices with their 95% intervals, from `tfrsql.intervals`, or `survey_indices` with `replicates`.

    A long series has bands, and a short one bars. A single period is a dot for each index.
    """
    result = checked(result, "tfrsql.intervals", "year")
    rows = of_order(measures_side_by_side(result) if "measure" in result else result, birth_order)
    if absent := [name for name in as_list(indices) if f"{name}_se" not in rows]:
        raise TfrsqlError(
            f"The result has no standard error for {absent[0]!r}. Choose other indices, or take "
            "the result of tfrsql.intervals."
        )
    drawn = with_figures(rows, as_list(indices))
    series = [
        (INDICES.get(name) or group_look(str(declared_label(name)), at), rows, name)
        for at, name in enumerate(drawn)
    ]
    if len(rows) == 1:
        return _draw_dots(ax, series, f"{_unit(drawn)} in {period_names(rows)[0]}")
    return _draw_lines(ax, series, _unit(drawn), "year")


def _series_names(rows: pd.DataFrame, along: str) -> "pd.Series[str]":
    """Each row's stratum, and its period unless that is the axis."""
    by = list(takewhile(lambda name: name not in _FIRST_OWN, rows.columns))
    groups = rows[by].astype(object)
    if "is_total" in rows:
        # A group that the caller added keeps its name on a total.
        groups = groups.mask(groups.isna().mul(rows["is_total"].eq(True), axis="index"), "All")
    names = pd.Series([stratum_name(values, by) for values in groups.to_numpy()], dtype=object)
    names = names.str.replace(r"All(, All)+$", "All", regex=True)
    if "years_before_from" in rows:
        nearer, farther = (rows[f"years_before_{end}"].astype(str) for end in ("from", "to"))
        names += ", " + nearer + "\N{EN DASH}" + farther + " years before"
    elif "year" in rows and along != "year":
        names += ", " + pd.Series(period_names(rows))
    return names.str.removeprefix(", ").replace("", "All")


def plot_survey(result: pd.DataFrame, ax: "Axes | None" = None, *, figure: str | None = None) -> "Axes":
    """A survey's estimates in each area or group, with their 95% intervals.

    It draws the TFR of `tfrsql.survey` or `survey_indices`, the rates of `survey_rates` or `survey_trend`,
    or the ratios of `survey_progression`. `figure` names another column, such as `mean_age`.
    """
    rows = checked(result, "tfrsql.survey")
    name = figure or next((one for one in _ALONG if one in rows), "tfr")
    with_figures(checked(rows, "tfrsql.survey", name, f"{name}_se"), [name])
    along = _ALONG.get(name, "year")
    if along == "year" and "parity" in rows:
        rows = rows[rows["parity"] == rows["parity"].min()].reset_index(drop=True)
    keys, names = period_columns(rows) if along == "year" else [along], _series_names(rows, along)
    if rows[keys].assign(series=names).duplicated().any():
        raise TfrsqlError("The result has several rows for one point, as by birth order. Keep one of each.")
    has_axis = group_numbers(rows, keys).any()
    series: list[tuple[Look, pd.DataFrame, str]] = []
    for label, own in rows.groupby(names, sort=False):
        if own[name].notna().any():
            is_total = label == "All" and "is_total" in own and all(own["is_total"])
            series.append((group_look(str(label), len(series) if has_axis else 0, is_total), own, name))
    unit = _UNITS.get(name) or declared_label(name) or name
    if has_axis:
        return _draw_lines(ax, series, unit, along)
    return _draw_dots(ax, series, unit + (f" in {period_names(rows)[0]}" if "year" in rows else ""))
