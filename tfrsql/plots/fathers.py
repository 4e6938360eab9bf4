"""Men's fertility, beside women's."""

from dataclasses import replace
from typing import TYPE_CHECKING

import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.plots.drawing import legend, line, time_axes
from tfrsql.plots.results import checked, one_series, over_time, with_figures
from tfrsql.plots.style import INDICES, group_look

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FIGURES = {"tfr": "Children per person", "mean_age": "Mean age at a child's birth, in years"}


def plot_fathers(
    result: pd.DataFrame,
    ax: "Axes | None" = None,
    *,
    indices: pd.DataFrame | None = None,
    figure: str = "tfr",
) -> "Axes":
    """Men's TFR over time, from `tfrsql.fathers`, or with `figure="mean_age"` their mean age.

    With the result of `tfrsql.indices` as `indices`, the women's is beside it.
    """
    if figure not in _FIGURES:
        raise TfrsqlError(f"There is no figure {figure!r} to draw. The figures are {', '.join(_FIGURES)}.")
    men = one_series(checked(result, "tfrsql.fathers", "year", figure, "share_unknown"), "year")
    with_figures(men, [figure])
    women = (
        None if indices is None else one_series(checked(indices, "tfrsql.indices", "year", figure), "year")
    )
    ax = time_axes(ax, _FIGURES[figure])
    line(ax, *over_time(men, figure), replace(group_look("Men", 0), width=2.2))
    if women is not None:
        line(
            ax, *over_time(women, figure), replace(INDICES["tfr"], label="Women", dashes=(4, 1.5), width=1.5)
        )
    legend(ax)
    return ax
