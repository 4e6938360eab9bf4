"""The table for a terminal: rounded figures, with the notes gathered underneath."""

import math
import shutil
import statistics
import sys
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from tfrsql.cli.messages import printable
from tfrsql.cli.output.layout import Column, lay_out
from tfrsql.cli.output.rows import FRACTIONS, INTEGERS, NOTE_SEPARATOR, Rows
from tfrsql.compiler.rules import respelled

WIDTH = 100
_NULL = "-"
_MOST_DECIMALS = 6
_ROWS_UNDER_A_HEADER = 5_000


def page_width() -> int:
    return min(WIDTH, max(shutil.get_terminal_size().columns, 40)) if sys.stdout.isatty() else WIDTH


def _number_format(values: Sequence[float | None]) -> str:
    """One format for the column: four digits of its largest value, and two of a typical one."""
    sizes = [abs(value) for value in values if value and math.isfinite(value)]
    if all(size.is_integer() for size in sizes) and max(sizes, default=0) < 1e15:
        return "z.0f"
    largest, typical = (math.floor(math.log10(size)) for size in (max(sizes), statistics.median_low(sizes)))
    decimals = max(3 - max(largest, 0), 1 - typical, 0)
    if largest >= 15 or 1 - largest > _MOST_DECIMALS:
        return "z.3g"
    return f"z.{min(decimals, _MOST_DECIMALS)}f"


def _column(name: str, kind: str, values: Sequence[Any]) -> Column:
    if kind in FRACTIONS:
        values = [None if value is None else float(value) for value in values]
    shape = _number_format(values) if kind in FRACTIONS else ""
    cells = [_NULL if value is None else printable(format(value, shape)) for value in values]
    return Column(
        printable(name), cells, is_figure=kind in INTEGERS | FRACTIONS, is_key=kind not in FRACTIONS
    )


def _mark(number: int) -> str:
    """a, b, ... z, aa, ab, ..."""
    return (_mark(number // 26 - 1) if number >= 26 else "") + chr(ord("a") + number % 26)


def _note_column(notes: Sequence[str | None], marks: dict[str, str]) -> Column:
    cells = [
        ",".join(marks.setdefault(phrase, _mark(len(marks))) for phrase in note.split(NOTE_SEPARATOR))
        if note
        else ""
        for note in notes
    ]
    return Column("note", cells, is_figure=False, is_key=False)


def table_text(rows: Rows, units: Mapping[str, str] | None = None) -> Iterator[str]:
    figures = dict.fromkeys(INTEGERS | FRACTIONS, "{0}")
    marks: dict[str, str] = {}
    width, gap = page_width(), ""
    for batch in rows.batches(rows.select(figures, "CAST({0} AS VARCHAR)"), _ROWS_UNDER_A_HEADER):
        columns = []
        for position, (name, kind) in enumerate(rows.kinds.items()):
            values = [row[position] for row in batch]
            is_note = name == "note" and len(rows.kinds) > 1 and (kind == "VARCHAR" or not any(values))
            if not is_note:
                columns.append(_column(name, kind, values))
            elif any(values):
                columns.append(_note_column(values, marks))
        yield gap + "\n".join(lay_out(columns, width)) + ("\n" if batch else "\n(no rows)\n")
        gap = "\n"
    if units:
        yield "\nUnits\n" + "".join(f"{name}: {unit}\n" for name, unit in units.items())
    if marks:
        yield "\nNotes\n"
    for phrase, mark in marks.items():
        yield textwrap.fill(
            printable(respelled(phrase)), width, initial_indent=f"{mark:<3}", subsequent_indent="   "
        )
        yield "\n"
