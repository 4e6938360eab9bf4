"""Finds the table among a sheet's or a text file's rows: its header, without titles and footnotes."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise, zip_longest

from tfrsql.errors import Refusal, TfrsqlError
from tfrsql.readers.formats.header_lines import joined_header
from tfrsql.readers.messages import aligned
from tfrsql.readers.names import KEY_NAMES, KNOWN_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.values.headings import is_all_keys
from tfrsql.readers.values.markers import is_label, is_missing

Row = tuple[int, list[str]]
"""A line number and the line's cells."""

HEAD_ROWS = 200
_VALUE = re.compile(r"[-+\u2212]?[.,]?\d[\d.,:/'\u2019\s-]*(?:[eET][-+]?[\d:.]+Z?)?(?: [a-z]{1,3})?")
_REMARK = re.compile(r"(?i)(sources?|notes?|footnotes?|quelle|fuente)\s*\d*\s*:|\u00a9|#\s|.*\w:$")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF0B, 0xFF1B)}
_NOTHING = re.compile(r"# .*|[- ]+")
_RULE = re.compile(r"[-=_+| ]*[-=_]{3}[-=_+| ]*|\x1a")


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number or a date."""
    return _VALUE.fullmatch(cell) is not None


def _clean(cell: str) -> str:
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", cell.replace("\ufeff", "").replace("\u200b", ""))
        if is_value(narrow := cell.translate(_FULL_WIDTH)):
            cell = narrow
    cell = cell.strip().strip("\x00")
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def _filled(cells: list[str]) -> int:
    return len(cells) - cells.count("")


def _used_width(cells: list[str]) -> int:
    return max((index + 1 for index, cell in enumerate(cells) if cell), default=0)


def _named(cells: list[str], names: frozenset[str]) -> int:
    return sum(plain_name(cell) in names for cell in cells[:100])


def _is_label(cell: str) -> bool:
    """Whether a cell is a year, an age or the like, and could not be a figure."""
    return (
        is_all_keys(cell)
        and not is_missing(cell)
        and not re.fullmatch(r"-?\d{1,3}|\d{5,6}|[\d ]*[., ]\d+", cell)
    )


def _could_be_header(cells: list[str], width: int) -> bool:
    if (
        not cells[0]
        and _filled(cells) >= max(width - 1, 1)
        and all(_is_label(cell) for cell in cells if cell)
    ):
        return True
    if _filled(cells) < min(max(2, 0.6 * width), width):
        return _named(cells, KEY_NAMES) >= 2
    values = [cell for cell in cells if is_value(cell)]
    years = [int(cell) for cell in values if re.fullmatch(r"(18|19|20)\d\d", cell)]
    steps = {later - earlier for earlier, later in pairwise(years)}
    are_years = len(years) == len(values) > 1 and steps <= {1, -1, 5} and not is_value(cells[0])
    # Under each sex the years start again, and over the sexes each may stand twice.
    are_years |= len(years) == len(values) > len(set(years)) > 1 and not cells[0]
    return not values or are_years or _named(cells, KEY_NAMES) > 0


def header_position(head: list[Row]) -> int | None:
    """The index of the header among the first rows, which are clean and not empty."""
    widths = Counter(_filled(cells) for _, cells in head if any(map(is_value, cells)))
    full = [count for count in widths.elements() if count > 1]
    width = Counter(full).most_common(1)[0][0] if full else max(_filled(cells) for _, cells in head)
    best: tuple[tuple[int, int], int] | None = None
    for index, (_, cells) in enumerate(head):
        if _could_be_header(cells, width):
            score = (_named(cells, KNOWN_NAMES), _filled(cells))
            if best is None or best[0][0] < 1 < score[0]:
                best = (score, index)
            elif score > best[0]:
                has_more_keys = _named(cells, KEY_NAMES) > _named(head[best[1]][1], KEY_NAMES)
                best = (score, index) if has_more_keys or not any(map(is_value, cells)) else best
        elif best and _filled(cells) >= width and any(map(is_value, cells)):
            break
        elif index >= 20 and best is None and all(_filled(c) >= width for _, c in head[index - 20 : index]):
            return None
    return best[1] if best else None


def _with_second_line(header: list[str], below: list[str]) -> list[str] | None:
    """A header of two lines as one: labels under a spanning title, or units under names."""
    pairs = [(upper, lower * (lower != upper)) for upper, lower in zip_longest(header, below, fillvalue="")]
    keys = [lower for upper, lower in pairs if plain_name(upper) in KEY_NAMES]
    spans = any(lower and not upper for upper, lower in pairs)
    if not keys or any(keys) or not (spans or not re.search(r"\d", "".join(below))):
        return None
    following = [upper for upper, _ in pairs[1:]] + ["end"]
    return [
        lower if lower and not (upper and after) else upper
        for (upper, lower), after in zip(pairs, following, strict=True)
    ]


def _has_row_names(header: list[str], rows: list[list[str]]) -> bool:
    """R's write.table numbers the rows from 1, in a first column that the header leaves out."""
    numbered = all(len(cells) == len(header) + 1 and cells[0] == str(n) for n, cells in enumerate(rows, 1))
    return numbered and len(rows) > 1 and any(cells[-1] for cells in rows)


def _whole_header(rows: list[list[str]], position: int) -> tuple[list[str], range]:
    """The names of the columns, and the rows that they and their units take up."""
    header, below = rows[position], rows[position + 1 :]
    if joined := joined_header(rows, position):
        return joined
    if below and (merged := _with_second_line(header, below[0])):
        return merged, range(position, position + 2)
    if len(below) > 1 and all(is_label("units", cell) for cell in below[0] if cell):
        return header, range(position, position + 2)
    return [""] * _has_row_names(header, below) + header, range(position, position + 1)


class Grid:
    """A header, and the rows of data below it, which can be gone through once."""

    def __init__(self, rows: Iterable[Row], label: str, unit: str = "line") -> None:
        self.label, self.unit = label, unit
        cleaned = ((line, [_clean(cell) for cell in cells]) for line, cells in rows)
        self._rest = (row for row in cleaned if any(row[1]))
        head = list(islice(self._rest, HEAD_ROWS))
        if not head:
            raise TfrsqlError(f"{label} is empty.")
        if (position := header_position(head)) is None:
            raise Refusal(
                label,
                f"it has no header that tfrsql can tell from its rows. Add a first {unit} that names the "
                "columns" + ", or give --delimiter if the fields are split wrongly" * (unit == "line") + ".",
                aligned([cells[:8] for _, cells in head[:4]]),
            )
        header, lines = _whole_header([cells for _, cells in head], position)
        self.notes = [" ".join(cells).strip() for _, cells in head[: lines.start]]
        self.header_line, self._header = head[position]
        self._header_lines = [cells for _, cells in head[lines.start : lines.stop]]
        self._head = head[lines.stop :]
        self.has_plain_header = self._header_lines == [header] and self.header_line == 1
        self.width = len(header)
        self.names = self._unique(header)
        self.unnamed = {name for name, cell in zip(self.names, header, strict=True) if not cell}
        short = [
            cells for _, cells in self._head if len(cells) < _used_width(header) and not self.is_note(cells)
        ]
        # Some programs leave out the empty cells at the end of every row.
        self._least = 1 if len(short) > 2 else _used_width(header)

    def _unique(self, header: list[str]) -> list[str]:
        names: dict[str, str] = {}
        for position, cell in enumerate(header, 1):
            name = " ".join(cell.split()) or f"column{position}"
            if name.lower() in names:
                if plain_name(name) in KNOWN_NAMES or is_value(name):
                    raise self._error(
                        self.header_line, f"has two columns named {name}. Rename or remove one."
                    )
                name = f"{name}_{position}"
            names[name.lower()] = name
        return list(names.values())

    def _error(self, line: int, problem: str) -> TfrsqlError:
        return TfrsqlError(f"{self.label}, {self.unit} {line} {problem}")

    def wrong_width(self, line: int, cells: list[str]) -> TfrsqlError:
        return self._error(
            line,
            f"has {len(cells)} fields, but the header has {self.width}. Mend the {self.unit}, "
            "put quotes around fields that hold the separator, or give --delimiter.",
        )

    def is_note(self, cells: list[str]) -> bool:
        first = next(cell for cell in cells if cell)
        if _REMARK.match(first):
            return True
        if any(map(is_value, cells)):
            return len(cells) != self.width and first.count(" ") > 2 and not is_value(first)
        return (
            len(cells) < _used_width(self._header)
            or (
                _filled(cells) < self.width and " " in first and (_filled(cells) == 1 or first.count(" ") > 3)
            )
            or _used_width(cells) > self.width
        )

    def is_plain(self, cells: list[str]) -> bool:
        """Whether a raw row is data that needs no tidying."""
        tidy = len(cells) == self.width and any(cells) and cells == [_clean(cell) for cell in cells]
        return tidy and cells != self._header and (cells[0][:1].isdigit() or not self.is_note(cells))

    def __iter__(self) -> Iterator[Row]:
        footnote: Row | None = None
        for line, cells in chain(self._head, self._rest):
            whole = len(cells) == self.width and cells[-1] and cells[0][:1].isdigit() and " " not in cells[0]
            if footnote or not whole:
                text = " ".join(cells).strip()
                if cells in self._header_lines or _RULE.fullmatch(text) or _NOTHING.fullmatch(text):
                    continue
                if self.is_note(cells) or (footnote and sum(map(is_value, cells)) < 2 > _filled(cells) - 1):
                    footnote = footnote or (line, cells)
                    self.notes.append(text)
                    continue
                if footnote:
                    raise self._error(
                        footnote[0],
                        f"has {' '.join(footnote[1]).strip()[:60]!r} between rows of data. If it is a "
                        "heading, make it a column; if it is a remark, remove it.",
                    )
                if len(cells) < self._least or _used_width(cells) > self.width:
                    raise self.wrong_width(line, cells)
                cells = (cells + [""] * self.width)[: self.width]
            yield line, cells
