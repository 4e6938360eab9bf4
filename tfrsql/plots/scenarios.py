"""Suzuki's scenarios."""

from dataclasses import replace
from typing import TYPE_CHECKING

import pandas as pd

from tfrsql.plots.drawing import axes, legend, line
from tfrsql.plots.results import checked, note_phrases, numbers, one_series, with_figures
from tfrsql.plots.style import INDICES, PER_WOMAN

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plot_scenario(result: pd.DataFrame, ax: "Axes | None" = None) -> "Axes":
    """The TFR and PATFR during a change, from `tfrsql.scenario` or `tfrsql.schedule_scenario`."""
    rows = one_series(checked(result, "tfrsql.scenario", "transition_age", "tfr", "patfr"), "transition_age")
    drawn = with_figures(rows, ["tfr", "patfr"])
    ax = axes(ax, "Age of the first cohort with the new schedule", PER_WOMAN)
    for name in drawn:
        # A note that starts with an index's name is a caution on that line.
        cautions = {
            phrase.removeprefix(name) for phrase in note_phrases(rows) if phrase.startswith(f"{name} ")
        }
        look = replace(INDICES[name], label=", which".join([INDICES[name].label, *sorted(cautions)]))
        line(ax, numbers(rows["transition_age"]), numbers(rows[name]), look)
    legend(ax)
    return ax
