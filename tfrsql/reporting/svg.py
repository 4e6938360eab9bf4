"""A chart as SVG that can stand in a page: its text is text, and its legend is left to the page."""

import io
import re
import warnings
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import matplotlib.style
import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.collections import Collection
from matplotlib.colors import to_hex, to_rgba_array
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from tfrsql.plots.style import INDICES, Look

Size = tuple[float, float]
# In inches. Each is shown at about its own size, so that text is alike in all, on a phone too.
_WIDE: Size = (9.4, 4.0)
_HALF: Size = (4.5, 3.2)
_PANEL: Size = (4.5, 2.7)
_SMALL: Size = (3.2, 2.3)
_NARROW: Size = (4.1, 3.4)

_STYLE = {"svg.fonttype": "none", "svg.hashsalt": "tfrsql", "font.size": 9.5}
_TAG = re.compile(r"<[^>]+>")


@dataclass(frozen=True)
class Swatch:
    """An entry of a legend: a line, or with no width an area."""

    label: str
    colour: str
    width: float = 0
    dashes: str = ""


@dataclass(frozen=True)
class Picture:
    title: str
    svg: Markup
    legend: list[Swatch]
    narrow_svg: Markup | None = None
    """Stands in for a wide chart on a phone."""
    is_small: bool = False


@contextmanager
def _own_style() -> Iterator[None]:
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        # The browser draws the text, with its own fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def _swatch(handle: object, label: str) -> Swatch:
    if isinstance(handle, Collection):
        return Swatch(label, to_hex(to_rgba_array(handle.get_facecolor())[0], keep_alpha=True))
    assert isinstance(handle, Line2D)
    colour, width = to_hex(handle.get_color()), handle.get_linewidth()
    look = next((look for look in INDICES.values() if look.colour == colour), Look(label, colour))
    return Swatch(label, colour, width, " ".join(f"{dash * width:.1f}" for dash in look.dashes))


def _markup(ax: Axes) -> Markup:
    """Without the prologue, global styles and size, and with ids that no other chart of the page has."""
    assert isinstance(ax.figure, Figure)
    text = io.StringIO()
    ax.figure.savefig(text, format="svg", dpi=144, facecolor="none")
    head, _, body = text.getvalue().partition("</defs>")
    view_box, own = re.findall(r'viewBox="[^"]*"', head)[0], f"c{zlib.crc32(body.encode(errors='replace')):x}"

    def tidied(tag: re.Match[str]) -> str:
        short = re.sub(r'(?<=^<g) id="[^"]*"|; font-family: [^;"]*', "", tag[0])
        short = re.sub(r'( id="|href="#|url\(#)', rf"\1{own}", " ".join(short.split()))
        return re.sub(r"(?<=\d\.\d\d)\d+", "", short) if short.startswith(("<path", "<use")) else short

    return Markup(f"<svg {view_box}>" + re.sub(r">\s+<", "><", _TAG.sub(tidied, body)))


def _drawn(draw: Callable[[Axes], object], size: Size) -> tuple[Axes, list[Swatch]]:
    ax = Figure(figsize=size, layout="constrained").add_subplot()
    draw(ax)
    if (legend := ax.get_legend()) is None:
        return ax, []
    legend.remove()
    return ax, list(map(_swatch, *ax.get_legend_handles_labels()))


def picture(draw: Callable[[Axes], object], is_wide: bool = False) -> Picture:
    with _own_style():
        ax, legend = _drawn(draw, _WIDE if is_wide else _HALF)
        return Picture("", _markup(ax), legend, _markup(_drawn(draw, _NARROW)[0]) if is_wide else None)


def panels(draws: Sequence[tuple[str, Callable[[Axes], object]]], same_scale: bool = False) -> list[Picture]:
    """Charts over the same years, each with its title. Many on the same scale are drawn smaller."""
    is_small = same_scale and len(draws) not in (2, 4)
    with _own_style():
        drawn = [_drawn(draw, _SMALL if is_small else _PANEL) for _, draw in draws]
        across, up = (np.array([getattr(ax, get)() for ax, _ in drawn]) for get in ("get_xlim", "get_ylim"))
        for ax, _ in drawn:
            ax.set_xlim(across.min(), across.max())
            if same_scale:
                ax.set_ylim(up.min(), up.max())
        return [
            Picture(title, _markup(ax), legend, is_small=is_small)
            for (title, _), (ax, legend) in zip(draws, drawn, strict=True)
        ]
