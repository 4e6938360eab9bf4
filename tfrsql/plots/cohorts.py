"""What real cohorts had, beside the period indices."""

from dataclasses import replace
from typing import TYPE_CHECKING

import pandas as pd

from tfrsql.plots.drawing import legend, line, time_axes
from tfrsql.plots.results import Numbers, broken, checked, numbers, one_series, over_time, with_figures
from tfrsql.plots.style import INDICES, PER_WOMAN

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MEANS = {
    "tfr_mean": replace(INDICES["tfr"], label="Mean TFR of the cohort's years", width=1.5),
    "tfr_adj_mean": replace(INDICES["tfr_adj"], label="Mean tempo-adjusted TFR"),
}


def plot_cohorts(
    result: pd.DataFrame, ax: "Axes | None" = None, *, indices: pd.DataFrame | None = None
) -> "Axes":
    """Completed fertility by cohort, from `tfrsql.cohorts`, with the period indices of each cohort's years.

    With the result of `tfrsql.indices` as `indices`, the axis is the calendar year instead, and each cohort
    stands at the year in which it reached its mean age at birth.
    """
    rows = one_series(checked(result, "tfrsql.cohorts", "cohort", "cfr", "mean_age"), "cohort")
    with_figures(rows, ["cfr"])
    born = numbers(rows["cohort"])

    def by_cohort(column: str) -> tuple[Numbers, Numbers]:
        return broken(born - 0.5, born + 0.5, numbers(rows[column]))

    if indices is None:
        ax = time_axes(ax, PER_WOMAN, "Women's year of birth")
        line(ax, *by_cohort("cfr"), INDICES["cfr"])
        for name, look in _MEANS.items():
            if name in rows and rows[name].notna().any():
                line(ax, *by_cohort(name), look)
    else:
        periods = one_series(checked(indices, "tfrsql.indices", "year", "tfr"), "year")
        drawn = with_figures(periods, ["tfr", "tfr_adj"])
        ax = time_axes(ax, PER_WOMAN)
        for name in drawn:
            line(ax, *over_time(periods, name), replace(INDICES[name], width=1.5))
        cohort, cfr = by_cohort("cfr")
        line(ax, cohort + by_cohort("mean_age")[1], cfr, INDICES["cfr"])
    legend(ax)
    return ax
