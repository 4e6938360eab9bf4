"""Cohorts' lives, age by age."""

from collections.abc import Collection
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.lists import as_list
from tfrsql.plots.drawing import legend, line, time_axes
from tfrsql.plots.results import broken, checked, numbers, one_series, summed_births, with_figures
from tfrsql.plots.style import Look, shades

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Each figure's axis, and how far into the year of age it holds.
_FIGURES = {
    "cumulative": ("{births} so far, per woman", 1),
    "births": ("{births} per woman, at each age", 0.5),
    "at_risk": ("Share of women at risk of {births}", 0),
    "probability": ("Chance of {births} in a year, for those at risk", 0.5),
    "intensity": ("{births} per year at risk", 0.5),
}
_COHORTS = 5


def plot_cohort_life_table(
    result: pd.DataFrame,
    ax: "Axes | None" = None,
    *,
    figure: str = "cumulative",
    birth_order: int | None = None,
    cohorts: Collection[int] | None = None,
) -> "Axes":
    """A few cohorts' births so far by age, from `tfrsql.cohort_life_table`, or another `figure` of it.

    Without `birth_order`, births are summed over the result's orders, and other figures are the lowest's.
    A chance or an intensity is left out at ages with under 2% of the cohort's greatest number at risk.
    """
    if figure not in _FIGURES:
        raise TfrsqlError(f"There is no figure {figure!r} to draw. The figures are {', '.join(_FIGURES)}.")
    result = checked(result, "tfrsql.cohort_life_table", "cohort", "age", "birth_order", figure)
    rows, orders = one_series(result, "cohort", "age", "birth_order"), sorted(set(result["birth_order"]))
    if birth_order is None and (len(orders) == 1 or figure not in ("cumulative", "births")):
        birth_order = min(orders, default=None)
    rows = rows if birth_order is None else rows[rows["birth_order"] == birth_order]
    with_figures(rows, [figure])
    if figure in ("probability", "intensity") and "at_risk" in rows:
        rows = rows[rows["at_risk"] >= 0.02 * rows.groupby("cohort")["at_risk"].transform("max")]
    by_age = rows.groupby(["cohort", "age"])[figure]
    values = by_age.sum().where(by_age.count() == by_age.size()).dropna()
    reach = values.reset_index().groupby("cohort")["age"].max()
    if cohorts is None:
        # A cohort of teenagers has little to show.
        grown = reach.index[reach >= min(30, reach.max())]
        cohorts = grown[np.linspace(0, len(grown) - 1, _COHORTS).round().astype(int)]
    chosen = sorted(set(as_list(cohorts)))
    if not chosen or not set(chosen) <= set(reach.index):
        raise TfrsqlError(f"Choose cohorts that have figures, from {reach.index[0]} to {reach.index[-1]}.")
    label, offset = _FIGURES[figure]
    label = label.format(births=summed_births(rows))
    ax = time_axes(ax, label[0].upper() + label[1:], "Age")
    for cohort, colour in zip(chosen, shades(len(chosen)), strict=True):
        age = numbers(values[cohort].index.to_series()) + offset
        line(
            ax,
            *broken(age - 0.5, age + 0.5, numbers(values[cohort])),
            Look(f"Born {cohort}", colour, width=1.9),
        )
    ax.set_ylim(bottom=0)
    legend(ax)
    return ax
