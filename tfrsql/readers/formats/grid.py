"""The table among a sheet's or a text file's rows, as a layout places it, without titles and footnotes."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from tfrsql.errors import Refusal, TfrsqlError
from tfrsql.readers.guesses.header import guessed_header
from tfrsql.readers.layout.keys import KEYS
from tfrsql.readers.layout.patterns import placeholders
from tfrsql.readers.layout.rows import (
    Row,
    filled,
    first_cell,
    header_names,
    heading_of,
    in_columns,
    in_range,
    is_header,
    no_such_row,
    refuse_heading_with_data,
    unskipped,
)
from tfrsql.readers.messages import aligned, listing, option
from tfrsql.readers.names import KNOWN_NAMES
from tfrsql.readers.reading import Reading
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.values.headings import is_value
from tfrsql.readers.values.markers import is_label

HEAD_ROWS = 200
_REMARK = re.compile(r"(?i)(sources?|notes?|footnotes?|quelle|fuente)\s*\d*\s*:|\u00a9|#\s|.*\w:$")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF0B, 0xFF1B)}
_NOTHING = re.compile(r"# .*|[- ]+")
_RULE = re.compile(r"[-=_+| ]*[-=_]{3}[-=_+| ]*|\x1a")
_ABOUT_HEADINGS = (
    "If a heading's row has several cells, the pattern needs some of its words, unless it is a year. "
    "A word for a sex or an age may need labels."
)


def _clean(cell: str) -> str:
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", cell.replace("\ufeff", "").replace("\u200b", ""))
        if is_value(narrow := cell.translate(_FULL_WIDTH)):
            cell = narrow
    cell = cell.strip().strip("\x00")
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def _used_width(cells: list[str]) -> int:
    return max((index + 1 for index, cell in enumerate(cells) if cell), default=0)


def _has_row_names(header: list[str], rows: list[list[str]]) -> bool:
    """R's write.table numbers the rows from 1, in a first column that the header leaves out."""
    numbered = all(len(cells) == len(header) + 1 and cells[0] == str(n) for n, cells in enumerate(rows, 1))
    return numbered and len(rows) > 1 and any(cells[-1] for cells in rows)


class Grid:
    """A header, and the rows of data below it, which can be gone through once."""

    def __init__(self, reading: Reading, rows: Iterable[Row], label: str, unit: str = "line") -> None:
        self.label, self.unit, self._reading, self._layout = label, unit, reading, reading.stated
        cleaned = ((line, [_clean(cell) for cell in cells]) for line, cells in rows)
        rest = (row for row in cleaned if any(row[1]))
        reading.top_rows = list(islice(rest, HEAD_ROWS))
        if not reading.top_rows:
            raise TfrsqlError(f"{label} is empty.")
        chosen = (row for row in in_columns(chain(reading.top_rows, rest), self._layout) if any(row[1]))
        self._rest: Iterator[Row] = chosen
        self._above = self._up_to_header()
        self.notes = [" ".join(cells).strip() for _, cells in self._above]
        lines = list(islice(self._rest, (self._layout.header_lines or 1) * (self._layout.header != 0)))
        self._header_lines, below = [cells for _, cells in lines], [cells for _, cells in self._ahead()]
        header = header_names(self._header_lines) or [""] * max(map(len, below))
        header = [""] * _has_row_names(header, below) + header
        self.header_line, self.width = lines[0][0] if lines else 0, len(header)
        self.names = self._unique(header)
        self.unnamed = {name for name, cell in zip(self.names, header, strict=True) if not cell}
        self.block_names = placeholders(self._layout.blocks or "")
        if taken := set(self.block_names).intersection(map(str.lower, self.names)):
            raise self._layout.mistake(f"{label} has a column {min(taken)} already.", "blocks")
        if lines and len(below) > 1 and all(is_label("units", cell) for cell in below[0] if cell):
            self._header_lines.append(next(self._rest)[1])
        self.lost_labels: dict[int, str] = {}
        self._used = _used_width(header) or self.width
        short = [cells for cells in below if len(cells) < self._used and not self.is_note(cells)]
        # Some programs leave out the empty cells at the end of every row.
        self._least = 1 if len(short) > 2 else self._used
        stated = {key for key in self._layout.stated if KEYS[key].metadata["of_rows"] or key == "drop"}
        is_first = self.header_line == 1 and list(map(len, self._header_lines)) == [self.width]
        self.has_plain_header = is_first and stated <= {"header", "header_lines"}

    def _ahead(self) -> list[Row]:
        rows = list(islice(self._rest, HEAD_ROWS))
        self._rest = chain(rows, self._rest)
        return rows

    def _up_to_header(self) -> list[Row]:
        """The rows above the header. What the layout does not state of it is guessed."""
        if self._layout.header is None:
            self._guess_header()
        above = []
        for row in self._rest:
            if is_header(row, self._layout):
                self._rest = chain([row], self._rest)
                break
            above.append(row)
        else:
            raise no_such_row(
                self._layout, "header", self.label, chain(*(cells for _, cells in above[:HEAD_ROWS]))
            )
        return above

    def _guess_header(self) -> None:
        head = self._ahead()
        if not head or not (guess := guessed_header(head)):
            raise Refusal(
                self.label,
                "it has no header that tfrsql can tell from its rows"
                + f", or its fields are split wrongly, which {option('delimiter')} would mend"
                * (self.unit == "line")
                + f". {self._reading.way_to_a_layout}",
                aligned([cells[:8] for _, cells in head[:4]]),
            )
        self._reading.propose(guess)
        self._layout = guess.under(self._layout)

    def _unique(self, header: list[str]) -> list[str]:
        names: dict[str, str] = {}
        for position, cell in enumerate(header, 1):
            name = cell or f"column{position}"
            if name.lower() in names:
                if plain_name(name) in KNOWN_NAMES or is_value(name):
                    problem = f"has two columns named {name}. Rename one, or drop it by its number."
                    if self._reading.stated.header is not None:
                        problem = f"{self._error(self.header_line, problem)} Or mend header or header_lines."
                        raise self._layout.mistake(problem, "header")
                    raise self._error(self.header_line, f"{problem} {self._reading.way_to_a_layout}")
                name = f"{name}_{position}"
            names[name.lower()] = name
        return list(names.values())

    def _error(self, line: int, problem: str) -> TfrsqlError:
        return TfrsqlError(f"{self.label}, {self.unit} {line} {problem}")

    def wrong_width(self, line: int, cells: list[str]) -> TfrsqlError:
        return self._error(
            line,
            f"has {len(cells)} fields, but the header has {self.width}. Mend the {self.unit}, put quotes "
            f"around fields that hold the separator, or give {option('delimiter')}. "
            f"{self._reading.way_to_a_layout}",
        )

    def is_note(self, cells: list[str]) -> bool:
        first = first_cell(cells)
        if _REMARK.match(first):
            return True
        if any(map(is_value, cells)):
            return len(cells) != self.width and first.count(" ") > 2 and not is_value(first)
        return (
            len(cells) < self._used
            or (filled(cells) < self.width and " " in first and (filled(cells) == 1 or first.count(" ") > 3))
            or _used_width(cells) > self.width
        )

    def is_plain(self, cells: list[str]) -> bool:
        """Whether a raw row is data that needs no tidying."""
        tidy = len(cells) == self.width and any(cells) and cells == [_clean(cell) for cell in cells]
        return (
            tidy and cells not in self._header_lines and (cells[0][:1].isdigit() or not self.is_note(cells))
        )

    def __iter__(self) -> Iterator[Row]:
        """Each row of data, with the labels of its block at its end."""
        layout, footnote, heading_row = self._layout, None, list[str]()
        block = next(filter(None, (heading_of(cells, layout) for _, cells in reversed(self._above))), {})
        rows = in_range(self._rest, layout, self.label)
        for line, cells in unskipped(rows, layout, self.label, self.lost_labels) if layout.skip else rows:
            whole = len(cells) == self.width and cells[-1] and cells[0][:1].isdigit() and " " not in cells[0]
            if footnote or not whole or layout.blocks:
                text = " ".join(cells).strip()
                if heading := heading_of(cells, layout):
                    block, footnote, heading_row = heading, None, cells
                    continue
                if cells in self._header_lines or _RULE.fullmatch(text) or _NOTHING.fullmatch(text):
                    continue
                is_alone = layout.blocks and filled(cells) == 1 and not re.search(r"\d", text)
                is_more = footnote and sum(map(is_value, cells)) < 2 > filled(cells) - 1
                if self.is_note(cells) or is_alone or is_more:
                    footnote = footnote or (line, text)
                    self.notes.append(text)
                    continue
                if footnote:
                    raise self._error(
                        footnote[0],
                        f"has {footnote[1][:60]!r} between rows of data. In a layout, blocks and labels "
                        "say what a heading means, skip leaves out a remark and stop_at ends the table. "
                        + self._reading.way_to_a_layout,
                    )
                if len(cells) < self._least or _used_width(cells) > self.width:
                    raise self.wrong_width(line, cells)
                cells = (cells + [""] * self.width)[: self.width]
            if layout.blocks and not block:
                problem = f"no heading above {self.unit} {line} of {self.label} fits blocks."
                raise layout.mistake(
                    f"{problem} {_ABOUT_HEADINGS} Above it are: {listing(self.notes[-3:]) or 'none'}.",
                    "blocks",
                )
            if heading_row:
                refuse_heading_with_data(heading_row, cells, layout)
                heading_row = []
            yield line, cells + [block[name] for name in self.block_names] if block else cells
