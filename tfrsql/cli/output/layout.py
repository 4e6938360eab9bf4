"""Fits columns into a width without cutting anything off.

In turn, until they fit: headers break at their underscores, long text wraps, the gaps narrow, and the
table continues in further panels, each of which repeats the leading key columns.
"""

import re
import textwrap
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field
from itertools import takewhile, zip_longest

from rich.cells import cell_len, chop_cells

_NARROWEST_TEXT = 20


@dataclass
class Column:
    name: str
    cells: list[str]
    is_figure: bool
    is_key: bool
    width: int = field(init=False)

    def __post_init__(self) -> None:
        self.cell_width = max(map(cell_len, self.cells), default=1)
        longest_word = min(max(map(cell_len, re.split("[_ ]", self.name))), _NARROWEST_TEXT)
        self.width = max(self.cell_width, longest_word, 1)

    def header(self) -> list[str]:
        lines: list[str] = []
        for joint, word in re.findall(r"([_ ]?)([^_ ]+|$)", self.name):
            if lines and cell_len(lines[-1] + joint + word) <= self.width:
                lines[-1] += joint + word
            else:
                lines += chop_cells(word if lines else joint + word, self.width)
        return lines

    def lines(self, cell: str) -> list[str]:
        if self.cell_width <= self.width or cell_len(cell) <= self.width:
            return [cell]
        return [part for line in textwrap.wrap(cell, self.width) for part in chop_cells(line, self.width)]

    def padded(self, text: str) -> str:
        padding = " " * (self.width - cell_len(text))
        return padding + text if self.is_figure else text + padding


def _span(columns: list[Column], gap: int) -> int:
    return sum(column.width + gap for column in columns) - gap


def _wrap_text(columns: list[Column], width: int) -> None:
    texts = [column for column in columns if not column.is_figure]
    for column in texts:
        column.width = min(column.width, width)
    while texts and _span(columns, 2) > width:
        widest = max(texts, key=lambda column: column.width)
        if widest.width <= _NARROWEST_TEXT:
            return
        widest.width -= 1


def _panels(columns: list[Column], width: int) -> list[list[Column]]:
    """As few panels as fit, of about the same width."""
    if _span(columns, 1) <= width:
        return [columns]
    keys = list(takewhile(lambda column: column.is_key, columns[:-1]))
    while _span(keys, 2) > width * 2 // 3:
        keys.pop()

    def filled(limit: int) -> list[list[Column]]:
        panels = [[*keys, columns[len(keys)]]]
        for column in columns[len(keys) + 1 :]:
            if _span([*panels[-1], column], 2) > limit:
                panels.append(list(keys))
            panels[-1].append(column)
        return panels

    fewest = len(filled(width))
    return next(panels for limit in range(width + 1) if len(panels := filled(limit)) == fewest)


def _gaps(columns: list[Column], width: int) -> list[str]:
    """The space before each column. Where room is short, it goes to those that their cells fill."""
    gaps = ["", *[" "] * (len(columns) - 1)]
    neediest = sorted(range(1, len(columns)), key=lambda at: columns[at].width - columns[at].cell_width)
    for position in neediest[: max(width - _span(columns, 1), 0)]:
        gaps[position] = "  "
    return gaps


def _panel_lines(columns: list[Column], width: int) -> Iterator[str]:
    for column in columns:
        if _span(columns, 2) + (growth := max(cell_len(column.name) - column.width, 0)) <= width:
            column.width += growth
    gaps = _gaps(columns, width)

    def line(texts: tuple[str, ...]) -> str:
        cells = zip(gaps, columns, texts, strict=True)
        return "".join(gap + column.padded(text) for gap, column, text in cells).rstrip()

    headers = zip_longest(*(reversed(column.header()) for column in columns), fillvalue="")
    yield from map(line, reversed(list(headers)))
    yield line(tuple("-" * column.width for column in columns))
    for row in zip(*(column.cells for column in columns), strict=True):
        wrapped = (column.lines(cell) for column, cell in zip(columns, row, strict=True))
        yield from map(line, zip_longest(*wrapped, fillvalue=""))


def lay_out(columns: list[Column], width: int) -> Iterator[str]:
    _wrap_text(columns, width)
    for number, panel in enumerate(_panels(columns, width)):
        if number:
            yield ""
        yield from _panel_lines([copy(column) for column in panel], width)
