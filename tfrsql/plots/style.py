"""The name, colour and dashes of each index, which are the same in every chart."""

from dataclasses import dataclass
from itertools import cycle
from typing import Any

from tfrsql.compiler.measures import measures
from tfrsql.errors import TfrsqlError

INK = "#1c2430"
MUTED = "#5b6572"
GRID = "#e3e6ea"
PER_WOMAN = "Children per woman"


@dataclass(frozen=True)
class Look:
    label: str
    colour: str
    dashes: tuple[float, ...] = ()
    width: float = 1.5

    def line(self) -> dict[str, Any]:
        """Keywords for Axes.plot."""
        style = (0, self.dashes) if self.dashes else "-"
        return {"label": self.label, "color": self.colour, "linestyle": style, "linewidth": self.width}


# Okabe and Ito's palette for the colour-blind, with Tol's purple. Dashes tell the lines apart in grey.
_STROKES: list[tuple[str, tuple[float, ...], float]] = [
    (INK, (), 2.2),
    ("#d55e00", (4, 1.5), 1.5),
    ("#009e73", (1, 1.2), 1.9),
    ("#0072b2", (), 1.5),
    ("#56b4e9", (6, 1.5, 1, 1.5), 1.5),
    ("#cc79a7", (2.2, 1.2), 1.5),
]
PERIOD_INDICES = tuple(name for name, one in measures().items() if one.method and not one.when)
INDICES = {
    **{name: Look(measures()[name].label, *stroke) for name, stroke in zip(PERIOD_INDICES, cycle(_STROKES))},
    "tfr_kp": Look(measures()["tfr_kp"].label, "#332288", (5, 1.2, 1, 1.2, 1, 1.2)),
    "cfr": Look("Completed cohort fertility", "#e69f00", width=3),
    "tfr_standardized": Look("Standardized TFR", "#aa4499", (7, 2), width=1.9),
}

_GROUPS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#aa4499", "#8c6d31")
# Ordered things (birth orders, parities, years) run along one scale from light to dark.
_SCALE = ("#d9a066", "#b5604f", "#7d3560", "#33204f")


def look_of(index: str) -> Look:
    if index not in INDICES:
        raise TfrsqlError(f"There is no index {index!r} to draw. The indices are {', '.join(INDICES)}.")
    return INDICES[index]


def group_look(label: str, place: int, is_total: bool = False) -> Look:
    """For the series at this place among several that are no indices. Their total is dark and heavy."""
    if is_total:
        return Look(label, *_STROKES[0])
    return Look(label, _GROUPS[place % len(_GROUPS)], _STROKES[place % len(_STROKES)][1])


def colour_scale(start: str | None = None) -> Any:
    """The ordered scale as a colour map, led by a lighter colour if one is given."""
    from matplotlib.colors import LinearSegmentedColormap

    return LinearSegmentedColormap.from_list("tfrsql", [start, *_SCALE] if start else list(_SCALE))


def shades(count: int, start: str | None = None) -> list[str]:
    """`count` colours from light to dark."""
    from matplotlib.colors import to_hex

    scale = colour_scale(start)
    return [to_hex(scale(step / (count - 1) if count > 1 else 1.0)) for step in range(count)]


def order_name(order: int, top_order: int | None = None) -> str:
    """As in "2nd", or "5th+" for the open order."""
    return f"{order}{ {1: 'st', 2: 'nd', 3: 'rd'}.get(order, 'th') }{'+' * (order == top_order)}"
