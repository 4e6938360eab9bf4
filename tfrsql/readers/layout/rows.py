"""The keys of a layout that choose a grid's rows and columns, and that name the columns."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, zip_longest

from tfrsql.compiler.contract import label_list
from tfrsql.readers.layout.keys import Layout
from tfrsql.readers.layout.patterns import LINE, keys_in, label_for, matches, placeholders
from tfrsql.readers.names import KEY_NAMES, KNOWN_NAMES
from tfrsql.readers.spelling import mentions, plain_name
from tfrsql.readers.values.headings import has_keys
from tfrsql.readers.values.markers import is_label

Row = tuple[int, list[str]]
"""A line number and the line's cells."""


def filled(cells: Sequence[str]) -> int:
    return len(cells) - cells.count("")


def first_cell(cells: Sequence[str]) -> str:
    return next(filter(None, cells), "")


def in_columns(rows: Iterable[Row], layout: Layout) -> Iterator[Row]:
    """With empty cells in the columns that are left out by number, so that the others keep theirs."""
    dropped = {number for number in layout.drop or () if isinstance(number, int)}
    if not (dropped := dropped | set(range(layout.first_column or 0))) and not layout.last_column:
        return iter(rows)
    return (
        (line, [cell * (at not in dropped) for at, cell in enumerate(cells[: layout.last_column], 1)])
        for line, cells in rows
    )


def is_header(row: Row, layout: Layout) -> bool:
    if isinstance(layout.header, int):
        return row[0] >= layout.header
    return any(matches([layout.header], cell) for cell in row[1])


def _is_row(row: Row, wanted: int | str) -> bool:
    return row[0] >= wanted if isinstance(wanted, int) else matches([wanted], first_cell(row[1]))


def in_range(rows: Iterable[Row], layout: Layout, label: str) -> Iterator[Row]:
    """The rows from `first_row` to the stated end, but for those to skip. Each of these must be found."""
    waiting = [key for key in ("first_row", "last_row", "stop_at") if key in layout.stated]
    if not waiting and not layout.skip:
        yield from rows
        return
    for row in rows:
        met = {key for key in waiting if _is_row(row, layout.stated[key])}
        if "first_row" in waiting and "first_row" not in met and not heading_of(row[1], layout):
            continue
        waiting = [key for key in waiting if key != "first_row" or key not in met]
        is_beyond = isinstance(layout.last_row, int) and row[0] > layout.last_row
        if "stop_at" not in met and not is_beyond and not matches(layout.skip or (), first_cell(row[1])):
            yield row
        if met - {"first_row"}:
            return
    for key in waiting:
        raise layout.mistake(f"{label} has no row {layout.stated[key]!r} under its header.", key)


def heading_of(cells: Sequence[str], layout: Layout) -> dict[str, str] | None:
    """What a row says of the block below it, if it is such a heading."""
    if not layout.blocks or len(set(cells) - {""}) != 1:
        return None
    text = first_cell(cells)
    # A row of data may have nothing but its age.
    if "age" not in placeholders(layout.blocks) and re.search(r"\d", label_for(text, "age") or ""):
        return None
    return keys_in([layout.blocks], text, layout.labels or {})


def _short_name(parts: Sequence[str], is_spanned: bool) -> str:
    """A name that we know needs neither the unit below it nor the title above it."""
    first, *others = parts
    if not is_spanned and not has_keys(others) and plain_name(first) in KNOWN_NAMES:
        return first
    *above, last = parts
    if has_keys(above) or any(mentions(part, label_list("not_her_age")) for part in above):
        return LINE.join(parts)
    are_units = all(is_label("units", part) for part in above)
    return last if plain_name(last) in (KNOWN_NAMES if are_units else KEY_NAMES) else LINE.join(parts)


def header_names(lines: Sequence[Sequence[str]]) -> list[str]:
    """Each column's cells from top to bottom. A label that stands over others spans the gap to its right."""
    columns = [[" ".join(cell.split()) for cell in column] for column in zip_longest(*lines, fillvalue="")]
    for left, column in pairwise(columns):
        for at in range(len(lines) - 1):
            is_spanned = any(column[at + 1 :]) and any(left[at + 1 :]) and column[:at] == left[:at]
            column[at] = column[at] or left[at] * is_spanned
    parts = [list(dict.fromkeys(filter(None, column))) for column in columns]
    tops = Counter(column[0] for column in parts if column)
    short = [_short_name(column, tops[column[0]] > 1) if column else "" for column in parts]
    counts = Counter(map(str.lower, short))
    return [
        name if counts[name.lower()] == 1 else LINE.join(own) for name, own in zip(short, parts, strict=True)
    ]
