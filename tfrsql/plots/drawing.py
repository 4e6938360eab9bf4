"""What every chart shares: its axes, lines with gaps, legend and labels. No global style is changed."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from tfrsql.extras import import_extra
from tfrsql.plots.results import Numbers
from tfrsql.plots.style import GRID, INK, MUTED, Look

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure, SubFigure

_LONGEST_NAME = 24
_LABEL_POINTS = 9
_LONGEST_AXIS_LABEL = 50
_INCHES_A_YEAR_LABEL = 0.55


def figure_of(ax: "Axes") -> "Figure | SubFigure":
    assert ax.figure is not None
    return ax.figure


def _width_in_inches(ax: "Axes") -> float:
    return float(ax.bbox.width / figure_of(ax).dpi)


def axes(ax: "Axes | None", x_label: str, y_label: str) -> "Axes":
    """The caller's axes or new ones, labelled."""
    if ax is None:
        pyplot = import_extra("matplotlib.pyplot", "report", "Drawing charts")
        ax = pyplot.subplots(figsize=(7.5, 4.5), layout="constrained")[1]
    ax.set_xlabel(x_label, color=MUTED, parse_math=False)
    ax.set_ylabel(textwrap.fill(y_label, _LONGEST_AXIS_LABEL), color=MUTED, parse_math=False)
    ax.spines[["top", "right", "left"]].set_visible(False)
    ax.spines["bottom"].set_color(MUTED)
    ax.tick_params(color=MUTED, labelcolor=MUTED)
    ax.tick_params(axis="y", which="both", length=0)
    ax.grid(axis="y", color=GRID, linewidth=0.8)
    ax.set_axisbelow(True)
    ax.margins(x=0.02)
    return ax


def time_axes(ax: "Axes | None", y_label: str, x_label: str = "Year") -> "Axes":
    """Axes whose ticks are whole years."""
    ax = axes(ax, x_label, y_label)
    most_ticks = min(10, max(3, int(_width_in_inches(ax) / _INCHES_A_YEAR_LABEL)))
    ax.locator_params(axis="x", nbins=most_ticks, integer=True, min_n_ticks=1, steps=[1, 2, 5, 10])
    ax.ticklabel_format(useOffset=False, style="plain")
    return ax


def line(ax: "Axes", x: Numbers, y: Numbers, look: Look, **style: Any) -> None:
    """A line that stops at each NaN. A figure between two gaps is a dot, as it would otherwise not show."""
    known = np.pad(np.isfinite(y), 1)
    alone = known[1:-1] & ~known[:-2] & ~known[2:]
    dots = {"marker": "o", "markersize": 2 + look.width, "markevery": list(alone)} if alone.any() else {}
    ax.plot(x, y, **{**look.line(), **dots, **style})


def band(ax: "Axes", x: Numbers, low: Numbers, high: Numbers, colour: str, label: str | None = None) -> None:
    ax.fill_between(x, low, high, color=colour, alpha=0.15, linewidth=0, label=label)


def _legend_columns(labels: Sequence[str], room: float) -> int:
    """As many as fit into `room` inches, with no more than the rows need."""
    inches = np.array([0.7 + 0.068 * len(label) for label in labels])
    for rows in range(1, len(labels)):
        columns = np.array_split(inches, -(-len(labels) // rows))
        if sum(column.max() for column in columns) <= room:
            return len(columns)
    return 1


def legend(ax: "Axes", entries: Mapping[str, Any] | None = None) -> None:
    """Under the axes, where it hides neither the lines nor a title."""
    from matplotlib.transforms import ScaledTranslation

    handles, labels = ([*entries.values()], [*entries]) if entries else ax.get_legend_handles_labels()
    box = ax.legend(
        handles,
        labels,
        loc="upper center",
        bbox_to_anchor=(0.5, 0),
        bbox_transform=ax.transAxes + ScaledTranslation(0, -0.45, figure_of(ax).dpi_scale_trans),
        ncols=_legend_columns(labels, 1.15 * _width_in_inches(ax)),
        frameon=False,
        fontsize=_LABEL_POINTS,
        handlelength=2.8,
        columnspacing=1.4,
    )
    for text in box.get_texts():
        text.set_parse_math(False)


def shortened(name: str) -> str:
    """On one line, and cut in the middle, because long names often differ only at the end."""
    name = " ".join("".join(mark if mark.isprintable() else " " for mark in name).split())
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}\N{HORIZONTAL ELLIPSIS}{name[-half:]}"


def label_ends(ax: "Axes", lines: Sequence[tuple[str, Numbers, Numbers]]) -> None:
    """Name each line beside the axes, moving names apart where they would overlap. Call it last."""
    ends = sorted((y[np.isfinite(y)][-1], x[np.isfinite(y)][-1], name) for name, x, y in lines)
    bottom, top = ax.get_ylim()
    wanted = np.array([(y - bottom) / (top - bottom) for y, _, _ in ends])
    gap = min(1.45 * _LABEL_POINTS / (ax.bbox.height / figure_of(ax).dpi * 72), 1 / len(ends))
    steps = gap * np.arange(len(ends))
    pushed_up = np.maximum.accumulate(wanted - steps)
    pushed_down = np.minimum.accumulate((wanted - steps)[::-1])[::-1]
    heights = np.clip((pushed_up + pushed_down) / 2, 0, 1 - steps[-1]) + steps
    for (y, x, name), height in zip(ends, heights, strict=True):
        leader = {"arrowstyle": "-", "color": MUTED, "linewidth": 0.5, "relpos": (0, 0.5), "shrinkB": 3}
        ax.annotate(
            shortened(name),
            (x, y),
            xytext=(1.03, height),
            textcoords="axes fraction",
            va="center",
            color=INK,
            fontsize=_LABEL_POINTS,
            parse_math=False,
            arrowprops={**leader, "patchA": None},
        )
