"""What made a difference."""

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.frames import origin
from tfrsql.plots.drawing import axes, shortened
from tfrsql.plots.results import (
    checked,
    numbers,
    one_stratum,
    period_from,
    require_one_difference,
    with_figures,
)
from tfrsql.plots.style import INK, MUTED, PER_WOMAN

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_RISE, _FALL, _TOTAL = "#0072b2", "#d55e00", "#9aa3ad"
_MOST_LABELS = 12


def _heading(parts: "pd.Series[str]") -> str:
    """The result does not say what its parts are, but they do."""
    first = parts.iloc[0]
    if not first[0].isdigit():
        return ""
    return {"0": "Parity", "1": "Birth order"}.get(first, "Age")


def _draw_intervals(ax: "Axes", rows: pd.DataFrame, places: Any, total_place: float) -> None:
    """A bar that sums several orders has none, as their errors do not add."""
    style: dict[str, Any] = {"linewidth": 1.2, "color": INK}
    if has_own := len(rows) == len(places):
        ax.vlines(places, numbers(rows["effect_lower"]), numbers(rows["effect_upper"]), **style)
    ax.vlines(total_place, *(numbers(rows[f"difference_{end}"])[0] for end in ("lower", "upper")), **style)
    ax.set_ylabel(f"{PER_WOMAN}, with {'95% intervals' if has_own else 'a 95% interval for the total'}")


def plot_decomposition(result: pd.DataFrame, ax: "Axes | None" = None) -> "Axes":
    """A bar for each part of one difference from `tfrsql.decomposition`, and one for their sum.

    With `draws` they have their 95% intervals, but for a bar that sums several birth orders.
    """
    rows = checked(result, "tfrsql.decomposition", "from_year", "part", "effect", "difference")
    rows = one_stratum(rows, "from_year")
    if len(rows.filter(["from_year", "to_year"]).drop_duplicates()) > 1:
        raise TfrsqlError("The result compares several years. Choose one, by its from_year and to_year.")
    require_one_difference(rows)
    with_figures(rows, ["effect"])
    parts = rows["part"].astype(str)
    named = parts.where(rows["level"].isna(), "rates: " + rows["level"]) if "level" in rows else parts
    effects = pd.Series(numbers(rows["effect"])).groupby(named.to_numpy(), sort=False).sum()
    ax = axes(ax, _heading(parts), PER_WOMAN)
    if "to_year" in rows and "compared" not in origin(result):
        years = (period_from(int(rows[name].iloc[0]), origin(result)) for name in ("from_year", "to_year"))
        ax.set_title("From {} to {}".format(*years), loc="right", fontsize=10, color=MUTED)
    step = -(-len(effects) // _MOST_LABELS)
    places, total_place = np.arange(len(effects)), len(effects) - 1 + 1.5 * step
    bars = ax.bar(places, effects, color=np.where(effects > 0, _RISE, _FALL))
    total = ax.bar(
        [total_place],
        numbers(rows["difference"])[:1],
        0.8 * step,
        color=_TOTAL if "effect_lower" in rows else INK,
    )
    if "effect_lower" in rows:
        _draw_intervals(ax, rows, places, total_place)
    for labelled in () if "effect_lower" in rows else (bars, total) if step == 1 else (total,):
        texts = [f"{bar.get_height():+.3f}".replace("-", "\N{MINUS SIGN}") for bar in labelled]
        ax.bar_label(labelled, texts, padding=2, fontsize=9, color=INK)
    is_whole = np.isclose(effects.sum(), numbers(rows["difference"])[0], atol=0.0005)
    names = [*map(shortened, effects.index[::step]), "Total" if is_whole else "Total, with\nother parts"]
    ax.set_xticks([*places[::step], total_place], names)
    for label in ax.get_xticklabels():
        label.set_parse_math(False)
    ax.axhline(0, color=MUTED, linewidth=0.8)
    ax.use_sticky_edges = False
    ax.margins(y=0.1)
    return ax
