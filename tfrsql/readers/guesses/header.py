"""Which of a sheet's or a text file's first rows are its header."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise, zip_longest

from tfrsql.readers.layout.keys import Layout
from tfrsql.readers.layout.patterns import LINE, matches
from tfrsql.readers.layout.rows import Row, filled, header_names
from tfrsql.readers.names import KEY_NAMES, KNOWN_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.values.headings import has_keys, is_all_keys, is_value
from tfrsql.readers.values.markers import is_label, is_missing

MOST_LINES = 6
_FIGURE = re.compile(r"-?[\d.,' ]*\d")

Lines = Sequence[Sequence[str]]


def _named(cells: Sequence[str], names: frozenset[str]) -> int:
    return sum(plain_name(cell) in names for cell in cells[:100])


def _is_label(cell: str) -> bool:
    """Whether a cell is a year, an age or the like, and could not be a figure."""
    return (
        is_all_keys(cell)
        and not is_missing(cell)
        and not re.fullmatch(r"-?\d{1,3}|\d{5,6}|[\d ]*[., ]\d+", cell)
    )


def _could_be_header(cells: list[str], width: int) -> bool:
    if not cells[0] and filled(cells) >= max(width - 1, 1) and all(_is_label(cell) for cell in cells if cell):
        return True
    if filled(cells) < min(max(2, 0.6 * width), width):
        return _named(cells, KEY_NAMES) >= 2
    values = [cell for cell in cells if is_value(cell)]
    years = [int(cell) for cell in values if re.fullmatch(r"(18|19|20)\d\d", cell)]
    steps = {later - earlier for earlier, later in pairwise(years)}
    are_years = len(years) == len(values) > 1 and steps <= {1, -1, 5} and not is_value(cells[0])
    # Under each sex the years start again, and over the sexes each may stand twice.
    are_years |= len(years) == len(values) > len(set(years)) > 1 and not cells[0]
    return not values or are_years or _named(cells, KEY_NAMES) > 0


def _position(head: Sequence[Row]) -> int | None:
    """The index of the header among the first rows, which are clean and not empty."""
    widths = Counter(filled(cells) for _, cells in head if any(map(is_value, cells)))
    full = [count for count in widths.elements() if count > 1]
    width = Counter(full).most_common(1)[0][0] if full else max(filled(cells) for _, cells in head)
    best: tuple[tuple[int, int], int] | None = None
    for index, (_, cells) in enumerate(head):
        if _could_be_header(cells, width):
            score = (_named(cells, KNOWN_NAMES), filled(cells))
            if best is None or best[0][0] < 1 < score[0]:
                best = (score, index)
            elif score > best[0]:
                has_more_keys = _named(cells, KEY_NAMES) > _named(head[best[1]][1], KEY_NAMES)
                best = (score, index) if has_more_keys or not any(map(is_value, cells)) else best
        elif best and filled(cells) >= width and any(map(is_value, cells)):
            break
        elif index >= 20 and best is None and all(filled(c) >= width for _, c in head[index - 20 : index]):
            return None
    return best[1] if best else None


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


def _is_above(line: Sequence[str], lines: Lines) -> bool:
    """Whether a line is a level of the header below it, or names the columns that it leaves unnamed."""
    texts = [cell for cell in line[1:] if cell and not _is_key_name(cell)]
    unnamed = [at for at in range(len(line)) if not any(lower[at] for lower in lines)]
    names_all = len(texts) > 1 and all(line[at] for at in unnamed)
    names_the_rows = 0 in unnamed and (_is_key_name(line[0]) or names_all)
    has_level = bool(texts) and (not line[0] or _is_key_name(line[0]) or len(texts) > 1)
    columns = [column for column in zip(*lines, strict=True) if any(column)][bool(lines[-1][0]) :]
    return names_the_rows or (
        has_level and (all(map(is_all_keys, texts)) or len(set(columns)) < len(columns))
    )


def _levels(rows: Lines, position: int) -> range | None:
    """The lines around the header, if with it they give years, ages or the like to the columns."""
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
    while last > position and all(is_label("units", cell) for cell in rows[last] if cell):
        last -= 1
    names = header_names(rows[first : last + 1])
    return range(first, last + 1) if sum(has_keys(name.split(LINE)) for name in names) > 1 else None


def _is_second_line(header: Sequence[str], below: Sequence[str]) -> bool:
    """As labels under a spanning title are, or the ends of long names."""
    pairs = [(upper, lower * (lower != upper)) for upper, lower in zip_longest(header, below, fillvalue="")]
    keys = [lower for upper, lower in pairs if _is_key_name(upper)]
    spans = any(lower and not upper for upper, lower in pairs)
    has_names = any(not is_missing(lower) and not is_label("units", lower) for _, lower in pairs[1:])
    return bool(keys) and not any(keys) and has_names and (spans or not re.search(r"\d", "".join(below)))


def _header_lines(head: Sequence[Row]) -> range | None:
    """The header's places among the first rows, which are clean and not empty."""
    rows = [cells for _, cells in head]
    if (position := _position(head)) is None:
        return None
    if lines := _levels(rows, position):
        return lines
    has_second = position + 1 < len(rows) and _is_second_line(rows[position], rows[position + 1])
    return range(position, position + 1 + has_second)


def guessed_header(head: Sequence[Row]) -> Layout | None:
    """By one of its cells where it can, so that a title more or less does not matter."""
    if not (lines := _header_lines(head)):
        return None
    number, cells = head[lines.start]
    above = [cell for _, row in head[: lines.start] for cell in row]
    words = [cell for cell in cells if re.fullmatch(r"[^\d*]{1,60}", cell)]
    anchor = next((cell for cell in words[:10] if not any(matches([cell], other) for other in above)), number)
    return Layout(header=anchor, header_lines=len(lines) if len(lines) > 1 else None)
