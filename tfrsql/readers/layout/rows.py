"""The keys of a layout that choose a grid's rows and columns, and that name the columns."""

import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from itertools import pairwise, takewhile, zip_longest

from tfrsql.compiler.contract import label_list
from tfrsql.readers.layout.keys import Layout, LayoutMistake
from tfrsql.readers.layout.patterns import LINE, keys_in, label_for, matches, placeholders
from tfrsql.readers.messages import log
from tfrsql.readers.names import KEY_NAMES, KNOWN_NAMES
from tfrsql.readers.spelling import mentions, plain_name
from tfrsql.readers.values.headings import has_keys, is_value
from tfrsql.readers.values.markers import is_label

Row = tuple[int, list[str]]
"""A line number and the line's cells."""
_ROWS_FOR_A_HINT = 200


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


def no_such_row(layout: Layout, key: str, label: str, cells: Iterable[str]) -> LayoutMistake:
    close = get_close_matches(str(layout.stated[key]), set(cells), 1)
    hint = f" Did you mean {close[0]!r}?" if close and isinstance(layout.stated[key], str) else ""
    return layout.mistake(f"{label} has no row {layout.stated[key]!r} for {key}.{hint}", key)


def _refuse_second_end(rows: Iterable[Row], first: int, layout: Layout, label: str) -> None:
    for line, cells in takewhile(lambda row: not (layout.stop_at and _is_row(row, layout.stop_at)), rows):
        if matches([layout.last_row], first_cell(cells)):
            problem = f"rows {first} and {line} of {label} both fit last_row."
            raise layout.mistake(f"{problem} Give the row's number, or use stop_at or where.", "last_row")


def in_range(rows: Iterator[Row], layout: Layout, label: str) -> Iterator[Row]:
    """The rows from `first_row` to the stated end. Each of these must be found."""
    if not (waiting := [key for key in ("first_row", "last_row", "stop_at") if key in layout.stated]):
        yield from rows
        return
    passed = deque[str](maxlen=_ROWS_FOR_A_HINT)
    for row in rows:
        passed.append(first_cell(row[1]))
        met = {key for key in waiting if _is_row(row, layout.stated[key])}
        if "first_row" in waiting and "first_row" not in met and not heading_of(row[1], layout):
            continue
        waiting = [key for key in waiting if key != "first_row" or key not in met]
        if "stop_at" not in met and not (isinstance(layout.last_row, int) and row[0] > layout.last_row):
            yield row
        if "last_row" in met and isinstance(layout.last_row, str):
            _refuse_second_end(rows, row[0], layout, label)
        if met - {"first_row"}:
            return
    for key in waiting:
        raise no_such_row(layout, key, label, passed)


def heading_of(cells: Sequence[str], layout: Layout) -> dict[str, str] | None:
    """What a row says of the block below it, if it is such a heading."""
    if not layout.blocks or not (texts := list(dict.fromkeys(filter(None, cells)))):
        return None
    has_words = re.search(r"\w", re.sub(r"\{\w+\}", "", layout.blocks))
    # A heading may have the totals of its block beside it.
    if cells[0] and any(map(is_value, texts[1:])) and (has_words or layout.blocks == "{year}"):
        texts = texts[:1]
    if len(texts) > 1 and (not has_words or any(map(is_value, texts))):
        return None
    text = " ".join(texts)
    # A row of data may have nothing but its age.
    if "age" not in placeholders(layout.blocks) and re.search(r"\d", label_for(text, "age") or ""):
        return None
    return keys_in([layout.blocks], text, layout.labels or {})


def refuse_heading_with_data(heading: Sequence[str], below: Sequence[str], layout: Layout) -> None:
    """A heading that has its own column, and all that the next row has, is the first row of its block."""
    pairs = zip_longest(heading, below, fillvalue="")
    if not below[0] and any(map(is_value, heading[1:])) and all(own for own, other in pairs if other):
        problem = f"the row of {heading[0]!r} has figures of its own. Use fill_down in place of blocks."
        raise layout.mistake(problem, "blocks")


def unskipped(rows: Iterable[Row], layout: Layout, label: str, lost: dict[int, str]) -> Iterator[Row]:
    """A skipped heading takes its block along. `lost` gets the skipped labels that are above empty cells."""
    unused, skipped, is_in_skipped_block = list(layout.skip or ()), None, False
    in_block: list[str] = []
    for line, cells in rows:
        is_skipped = matches(layout.skip or (), first_cell(cells))
        if heading_of(cells, layout):
            is_in_skipped_block, skipped, in_block = is_skipped, None, []
        if is_skipped:
            unused, skipped = [one for one in unused if not matches([one], first_cell(cells))], cells
        elif not is_in_skipped_block:
            has_figures = any(map(is_value, cells))
            if skipped and has_figures:
                lost |= {at: text for at, text in enumerate(skipped) if text and not any(cells[at : at + 1])}
                if not any(map(is_value, skipped)) and in_block[:1] == [first_cell(cells)] != in_block[-1:]:
                    problem = (
                        f"{first_cell(skipped)!r} seems to be a heading, as the rows start again below it."
                    )
                    raise layout.mistake(f"{problem} Make it fit blocks, or use stop_at.", "skip")
            if has_figures:
                skipped, in_block = None, [*in_block[:1], first_cell(cells)] if layout.blocks else []
            yield line, cells
    for pattern in unused:
        log.warning("%s: no row of %s starts with %r.", layout.place("skip"), label, pattern)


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
