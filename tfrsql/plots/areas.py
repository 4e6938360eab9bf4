"""Small areas against their size."""

from typing import TYPE_CHECKING, Any

import numpy as np

from tfrsql.errors import TfrsqlError
from tfrsql.plots.drawing import axes, legend, shortened
from tfrsql.plots.period import Z_95
from tfrsql.plots.results import checked, numbers, period_names, strata_columns, stratum_name, with_figures
from tfrsql.plots.style import INK, MUTED, PER_WOMAN

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_Z_998 = 3.090232
# The upper 95% limit of a Poisson mean when nothing was counted.
_UPPER_FOR_NONE = 3.688879
_MOST_NAMES = 4
_MOST_DOTS = 600
_RAW, _SHRUNK = "#8b95a3", "#0072b2"


def plot_funnel(result: Any, ax: "Axes | None" = None, *, year: int | None = None) -> "Axes":
    """Each area's raw and shrunk TFR against its size, from the result of `small_areas`.

    The funnel is where chance alone would put 95% and 99.8% of areas that all had the same fertility.
    The areas furthest outside it are named. `year` is by default the last that has figures.
    """
    rows = checked(result, "small_areas", "year", "births", "tfr", "tfr_upper", "tfr_shrunk")
    rows = rows[~rows["is_total"].astype(bool)] if "is_total" in rows else rows
    with_figures(rows, ["tfr"])
    rows = rows.dropna(subset="tfr")
    rows = rows[rows["year"] == (rows["year"].max() if year is None else year)]
    births, tfr = numbers(rows["births"]), numbers(rows["tfr"])
    if not births.sum() > 0:
        raise TfrsqlError(f"No area has births and a TFR in {year or 'the last year'}. Choose another year.")
    women = np.where(tfr > 0, births, _UPPER_FOR_NONE) / np.where(tfr > 0, tfr, numbers(rows["tfr_upper"]))
    overall = births.sum() / women.sum()
    expected = overall * women

    ax = axes(ax, f"Size: births expected in {period_names(rows[:1])[0]} at the overall TFR", PER_WOMAN)
    ax.set_xscale("log")
    ax.xaxis.set_major_formatter("{x:,g}")
    ax.xaxis.set_minor_formatter("{x:,g}" if expected.max() < 8 * expected.min() else "")
    sizes = np.geomspace(expected.min() / 1.1, expected.max() * 1.1, 60)
    for z, label, alpha in ((_Z_998, "99.8% by chance", 0.08), (Z_95, "95% by chance", 0.16)):
        margin = z * overall / np.sqrt(sizes)
        low, high = np.maximum(overall - margin, 0), overall + margin
        ax.fill_between(sizes, low, high, color=MUTED, alpha=alpha, linewidth=0, label=label)
    ax.plot(sizes[[0, -1]], [overall, overall], color=INK, linewidth=1, label="Overall TFR")
    # Thousands of dots would make a page heavy.
    dots: dict[str, Any] = {"linewidths": 0, "rasterized": len(rows) > _MOST_DOTS}
    size = 16 if len(rows) < _MOST_DOTS else 6
    ax.scatter(expected, tfr, s=size, color=_RAW, label="As counted", **dots)
    if rows["tfr_shrunk"].notna().any():
        shrunk = numbers(rows["tfr_shrunk"])
        ax.scatter(expected, shrunk, s=size * 0.7, color=_SHRUNK, marker="D", label="Smoothed", **dots)

    by, beyond = strata_columns(rows), (tfr - overall) * np.sqrt(expected) / overall
    named: list[Any] = []
    places = np.column_stack([np.log(expected / sizes[0]) / np.log(sizes[-1] / sizes[0]), tfr / max(tfr)])
    for row in np.argsort(-abs(beyond)):
        if abs(beyond[row]) < _Z_998 or len(named) == _MOST_NAMES:
            break
        if all((abs(places[row] - other) > (0.2, 0.08)).any() for other in named):
            named.append(places[row])
            ax.annotate(
                shortened(stratum_name(list(rows[by].iloc[row]), by)),
                (expected[row], tfr[row]),
                xytext=(0, 8 * np.sign(beyond[row])),
                textcoords="offset points",
                ha="right" if places[row][0] > 0.8 else "left",
                va="center",
                fontsize=8,
                color=INK,
                parse_math=False,
            )
    legend(ax)
    return ax
