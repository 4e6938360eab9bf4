"""Text with a separator between its fields."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from tfrsql.errors import TfrsqlError
from tfrsql.readers.formats.grid import HEAD_ROWS, Grid
from tfrsql.readers.formats.packing import lines_of
from tfrsql.readers.layout.rows import Row
from tfrsql.readers.reading import Reading
from tfrsql.readers.values.headings import is_value

SPACES = " "
_SPELLED = {"tab": "\t", "\\t": "\t", "space": SPACES}
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)


@dataclass(frozen=True)
class Dialect:
    delimiter: str
    quote: str = '"'
    titles: int = 0
    """How many lines at the start are known to be titles, and are not split."""

    def rows(self, lines: Iterable[str], label: str) -> Iterator[Row]:
        lines = iter(lines)
        yield from ((number, [text]) for number, text in enumerate(islice(lines, self.titles), 1))
        if self.delimiter == SPACES:
            lines = (line.replace("\t", " ").strip() for line in lines)
        reader = csv.reader(lines, delimiter=self.delimiter, quotechar=self.quote, skipinitialspace=True)
        line = 1
        try:
            for cells in reader:
                if reader.line_num > line and self._swallowed_rows(cells):
                    raise csv.Error
                if line > 1 or not _DECLARED.fullmatch(self.delimiter.join(cells)):
                    yield self.titles + line, cells
                line = reader.line_num + 1
        except csv.Error:
            raise TfrsqlError(
                f"{label}, line {line} opens a quote that it does not close. Mend the line."
            ) from None

    def _swallowed_rows(self, cells: list[str]) -> bool:
        inner = [line.split(self.delimiter) for cell in cells for line in cell.splitlines()[1:]]
        return any(len(fields) >= max(len(cells), 2) and any(map(is_value, fields)) for fields in inner)


def _commas_make_a_table(lines: list[str], quote: str) -> bool:
    """Whether they split a header and the lines below it alike, however many spaces the labels hold."""
    rows = [next(csv.reader([line[:10_000]], quotechar=quote)) for line in lines]
    width = Counter(map(len, rows)).most_common(1)[0][0] if rows else 0
    alike = [at for at, cells in enumerate(rows) if len(cells) == width]
    if width < 2 or len(alike) < 3 or alike[-1] - alike[0] >= len(alike):
        return False
    header = [cell.strip() for cell in rows[alike[0]]]
    return not any(map(is_value, header)) and not re.search(r"\d", header[-1]) and not header[-1].count("  ")


def find_dialect(lines: list[str], given: str | None) -> Dialect:
    """The separator that leaves the most numbers and dates standing alone."""
    lines = [line for line in lines if line.strip()]
    quoted = sum(bool(re.search(r"'[,;\t|]'", line)) for line in lines)
    quote = "'" if quoted and not any('"' in line for line in lines) else '"'
    if given:
        return Dialect(_SPELLED.get(given, given), quote)
    if lines and (declared := _DECLARED.fullmatch(lines[0])):
        return Dialect(declared[1], quote)

    def score(delimiter: str) -> tuple[float, int]:
        rows = [next(csv.reader([line[:10_000]], delimiter=delimiter, quotechar=quote)) for line in lines]
        rows = [cells for cells in rows if len(cells) > 1]
        values = sum(is_value(cell.strip()) and "\t" not in cell for cells in rows for cell in cells[:100])
        if delimiter == SPACES:
            return values / 2.5, 0
        return values, len(rows)

    present = [mark for mark in "\t;|" if sum(mark in line for line in lines) > len(lines) / 2]
    others = "" if present else "\t;|" + SPACES * (not _commas_make_a_table(lines, quote))
    return Dialect(max([*present, ",", *others], key=score), quote)


def dialect_of(path: Path, given: str | None, label: str) -> Dialect:
    return find_dialect(list(islice(lines_of(path, label), HEAD_ROWS // 2)), given)


def text_grid(reading: Reading, path: Path, dialect: Dialect, label: str) -> Grid:
    """The grid of a file in UTF-8."""
    return Grid(reading, dialect.rows(lines_of(path, label), label), label)
