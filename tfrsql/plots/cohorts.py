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
_FORECAST = replace(INDICES["cfr"], label="Forecast", dashes=(1, 1))
_REMEDY = (
    "A cohort needs about 35 unbroken years, for the ages 15 to 49. Give tfrsql.cohorts a lower max_age, "
    "such as 44, or for young cohorts forecast='frozen'. plot_cohort_life_table draws incomplete cohorts."
)


def _latest_mean_age(*results: pd.DataFrame) -> float:
    """A forecast has no mean age of its own."""
    known = [age for result in results for age in result.get("mean_age", pd.Series()).dropna()[-1:]]
    return float(next(iter(known), 30))


def plot_cohorts(
    result: pd.DataFrame, ax: "Axes | None" = None, *, indices: pd.DataFrame | None = None
) -> "Axes":
    """Completed fertility by cohort, from `tfrsql.cohorts`, with the period indices of each cohort's years.

    With the result of `tfrsql.indices` as `indices`, the axis is the calendar year instead, and each cohort
    stands at the year in which it reached its mean age at birth. A forecast is dotted, and stands at the
    mean age of the last complete cohort, or else of the last period.
    """
    rows = one_series(checked(result, "tfrsql.cohorts", "cohort", "cfr", "mean_age"), "cohort")
    if "cfr_forecast" in rows:
        rows = rows.assign(cfr_forecast=rows["cfr_forecast"].where(rows["cfr"].isna()))
    figures = with_figures(rows, ["cfr", *["cfr_forecast"] * ("cfr_forecast" in rows)], _REMEDY)
    born = numbers(rows["cohort"])

    def by_cohort(column: str) -> tuple[Numbers, Numbers]:
        return broken(born - 0.5, born + 0.5, numbers(rows[column]))

    if indices is None:
        ax = time_axes(ax, PER_WOMAN, "Women's year of birth")
        for name, look in {"cfr": INDICES["cfr"], "cfr_forecast": _FORECAST, **_MEANS}.items():
            if name in rows and rows[name].notna().any():
                line(ax, *by_cohort(name), look)
    else:
        periods = one_series(checked(indices, "tfrsql.indices", "year", "tfr"), "year")
        drawn = with_figures(periods, ["tfr", "tfr_adj"])
        ax = time_axes(ax, PER_WOMAN)
        for name in drawn:
            line(ax, *over_time(periods, name), replace(INDICES[name], width=1.5))
        if "cfr" in figures:
            cohort, cfr = by_cohort("cfr")
            line(ax, cohort + by_cohort("mean_age")[1], cfr, INDICES["cfr"])
        if "cfr_forecast" in figures:
            (cohort, cfr), age = by_cohort("cfr_forecast"), _latest_mean_age(rows, periods)
            line(ax, cohort + age, cfr, _FORECAST, label=f"Cohort forecast, placed at age {age:.1f}")
    legend(ax)
    return ax
