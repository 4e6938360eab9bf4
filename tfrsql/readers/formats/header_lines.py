"""A header of several lines as one: levels such as years over sexes, broken labels, titles and units."""

import re
from collections.abc import Sequence
from itertools import combinations

from tfrsql.readers.names import KEY_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.values.headings import is_all_keys, year_and_sex
from tfrsql.readers.values.markers import is_missing

MOST_LINES = 6
_FIGURE = re.compile(r"-?[\d.,' ]*\d")

Lines = Sequence[Sequence[str]]


def _is_key_name(cell: str) -> bool:
    return plain_name(cell) in KEY_NAMES


def _continues(above: Sequence[str], line: Sequence[str], below: Lines) -> bool:
    """Whether a line is more of the header. It has no label at its left, and no figures as the rows have."""
    if line[0] not in ("", above[0]) and not _is_key_name(line[0]):
        return False
    numeric = {at for row in below for at, cell in enumerate(row) if at and _FIGURE.fullmatch(cell)}
    cells = [line[at] for at in numeric if line[at] and not is_missing(line[at])]
    figures = [cell for cell in cells if _FIGURE.fullmatch(cell)]
    is_under_a_span = any(line[at] and not above[at] for at in numeric)
    are_labels = all(re.fullmatch(r"(18|19|20)\d\d" + r"|\d\d?" * is_under_a_span, cell) for cell in figures)
    return bool(cells) and (are_labels or len(figures) < len(cells) / 2)


def _has_values_of_a_key(header: Sequence[str], line: Sequence[str]) -> bool:
    """A column that is named for a key has its values below, unless the name spans several."""
    named = [at for at, cell in enumerate(header[:-1]) if at and _is_key_name(cell) and header[at + 1]]
    return any(line[at] not in ("", header[at]) for at in named)


def _filled_right(line: Sequence[str]) -> list[str]:
    filled = list(line)
    for at in range(1, len(filled)):
        filled[at] = filled[at] or filled[at - 1]
    return filled


def _has_twins(lines: Lines) -> bool:
    columns = [column for column in zip(*lines, strict=True) if any(column)]
    return len(set(columns)) < len(columns)


def _name(parts: Sequence[str], titles: set[str]) -> str:
    """The parts joined, without as few titles as leave nothing but keys."""
    spare = [part for part in parts if part in titles]
    for count in range(len(spare) + 1):
        for left_out in combinations(spare, count):
            if is_all_keys(name := " ".join(part for part in parts if part not in left_out)):
                return name
    return " ".join(parts)


def _figure_names(lines: Lines) -> list[str] | None:
    titles, levels = set(), [list(line) for line in lines]
    for at, line in enumerate(lines):
        texts = set(line) - {""}
        spanning = {cell for cell, after in zip(line, [*line[1:], "end"], strict=True) if not after}
        titles |= {t for t in (texts if len(texts) == 1 else spanning & texts) if not is_all_keys(t)}
        is_over_all = len(texts) == 1 and any(year_and_sex(text)[0] and is_all_keys(text) for text in texts)
        if texts and (_has_twins(lines[at + 1 :]) or is_over_all):
            lower = list(zip(*lines[at + 1 :], strict=True))
            levels[at] = _filled_right(line)
            # A label in the middle of its span would go to the wrong columns.
            if any(
                not cell and lower.count(under) > 1
                for cell, under in zip(levels[at], lower, strict=False)
                if any(under)
            ):
                return None
    columns = [[part for part in column if part] for column in zip(*levels, strict=True)]
    names = [_name(parts, titles) for parts in columns]
    return [" ".join(parts) for parts in columns] if _has_twins([names]) else names


def joined_header(rows: Lines, position: int) -> tuple[list[str], range] | None:
    """The names, and the rows that give them, if the header at `position` is one line of several."""
    width = max(
        at + 1 for row in rows[position : position + MOST_LINES] for at, cell in enumerate(row) if cell
    )
    rows = [[*row, *[""] * width][:width] for row in rows]
    first = last = position
    while last - position < MOST_LINES - 1 and last + 2 < len(rows):
        line, below = rows[last + 1], rows[last + 2 : last + 2 + MOST_LINES]
        if _has_values_of_a_key(rows[position], line) or not _continues(rows[last], line, below):
            break
        last += 1
    while first and last - first < MOST_LINES - 1 and _is_above(rows[first - 1], rows[first : last + 1]):
        first -= 1
    if first == last or (last > position and not rows[last + 1][0]):
        return None
    lines, data = rows[first : last + 1], rows[last + 1 : last + 1 + MOST_LINES]
    stubs = 1
    while stubs < width and (
        _is_key_name(next((line[stubs] for line in reversed(lines) if line[stubs]), ""))
        or not any(_FIGURE.fullmatch(row[stubs]) or (row[stubs] and is_missing(row[stubs])) for row in data)
    ):
        stubs += 1
    names = _figure_names([line[stubs:] for line in lines]) if stubs < width else None
    if not names or sum(bool(name and (is_all_keys(name) or year_and_sex(name)[0])) for name in names) < 2:
        return None
    left = [[line[at] for line in lines if line[at]] for at in range(stubs)]
    # A label at the right end of its span would leave its first columns among these.
    if any(is_all_keys(part) and part in line[stubs:] for line in lines for part in line[:stubs] if part):
        return None
    keys = [next(filter(_is_key_name, parts), " ".join(dict.fromkeys(parts))) for parts in left]
    return [*keys, *names], range(first, last + 1)


def _is_above(line: Sequence[str], lines: Lines) -> bool:
    """Whether a line is a level of the header below it, or names its first column."""
    texts = [cell for cell in line[1:] if cell and not _is_key_name(cell)]
    names_the_rows = _is_key_name(line[0]) and not any(lower[0] for lower in lines)
    has_level = bool(texts) and (not line[0] or _is_key_name(line[0]) or len(texts) > 1)
    return names_the_rows or (
        has_level and (all(map(is_all_keys, texts)) or _has_twins([lower[1:] for lower in lines]))
    )
