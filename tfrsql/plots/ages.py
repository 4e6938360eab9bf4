"""Fertility rates by age."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.plots.drawing import axes, figure_of, legend, line, time_axes
from tfrsql.plots.results import (
    broken,
    checked,
    numbers,
    one_series,
    period_columns,
    period_names,
    spans,
    summed_births,
    with_figures,
)
from tfrsql.plots.style import MUTED, Look, colour_scale, shades

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_AGE = "Mother's age"
_PROFILES = 4


def _rate_label(result: pd.DataFrame) -> str:
    return f"{summed_births(checked(result, 'tfrsql.rates')).capitalize()} per 1,000 women"


def rates_by_age(result: pd.DataFrame) -> pd.DataFrame:
    """The rates of all the result's orders together. One that is NULL makes the sum NULL."""
    result = checked(result, "tfrsql.rates", "year", "age", "age_width", "rate")
    result = one_series(result, "year", "age", *(["birth_order"] if "birth_order" in result else []))
    with_figures(result, ["rate"])
    rates = result.groupby([*period_columns(result), "age", "age_width"])["rate"]
    return rates.sum().where(rates.count() == rates.size()).reset_index()


def profile_rates(result: pd.DataFrame, years: Sequence[int] | None = None) -> pd.DataFrame:
    """The rates of the chosen years, or of a few periods from the first to the last that have them all."""
    rates = rates_by_age(result)
    period = rates.groupby(period_columns(rates)).ngroup()
    if years is None:
        is_whole = rates["rate"].notna().groupby(period).all()
        usable = is_whole.index[is_whole] if is_whole.any() else period[rates["rate"].notna()].unique()
        chosen = np.linspace(0, len(usable) - 1, _PROFILES).round().astype(int)
        return rates[period.isin(usable[chosen])]
    known = rates.dropna(subset="rate")["year"]
    if absent := [year for year in years if year not in set(known)]:
        raise TfrsqlError(
            f"There are no rates for {absent[0]}. Choose years from {known.min()} to {known.max()}."
        )
    return rates[rates["year"].isin(years)]


def plot_age_profiles(
    result: pd.DataFrame, ax: "Axes | None" = None, *, years: Sequence[int] | None = None
) -> "Axes":
    """Rates by age in a few years, from `tfrsql.rates`. The orders in the result are summed."""
    rates = profile_rates(result, years)
    with_figures(rates, ["rate"])
    periods = [rows for _, rows in rates.groupby(period_columns(rates))]
    ax = axes(ax, _AGE, _rate_label(result))
    for rows, colour in zip(periods, shades(len(periods)), strict=True):
        age = numbers(rows["age"])
        points = broken(age, age + numbers(rows["age_width"]), 1000 * numbers(rows["rate"]))
        line(ax, *points, Look(period_names(rows[:1])[0], colour, width=2.4 if rows is periods[-1] else 1.6))
    ax.set_ylim(bottom=0)
    legend(ax)
    return ax


def plot_heat_map(result: pd.DataFrame, ax: "Axes | None" = None) -> "Axes":
    """Rates by year and age, from `tfrsql.rates`. The orders are summed, and a gap is hatched."""
    rates = rates_by_age(result)
    with_figures(rates, ["rate"])
    rates = rates.dropna(subset="rate")
    start, end = (edge.round(6) for edge in spans(rates))
    youngest = numbers(rates["age"])
    oldest = youngest + numbers(rates["age_width"])
    times, ages = np.union1d(start, end), np.union1d(youngest, oldest)
    grid = np.full((len(ages) - 1, len(times) - 1), np.nan)
    rows = map(slice, ages.searchsorted(youngest), ages.searchsorted(oldest))
    for row, column, rate in zip(rows, times.searchsorted(start), numbers(rates["rate"]), strict=True):
        grid[row, column] = 1000 * rate

    ax = time_axes(ax, _AGE)
    ax.grid(False)
    ax.patch.set(hatch="////", edgecolor="#c3c8cf", linewidth=0)
    mesh = ax.pcolormesh(times, ages, grid, cmap=colour_scale("#fdf6e8"), vmin=0, rasterized=True)
    bar = figure_of(ax).colorbar(mesh, ax=ax, pad=0.03)
    bar.set_label(_rate_label(result), color=MUTED)
    bar.ax.tick_params(length=0, labelcolor=MUTED)
    bar.ax.spines["outline"].set_visible(False)
    return ax
