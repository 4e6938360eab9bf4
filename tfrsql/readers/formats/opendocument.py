"""The merged cells of an OpenDocument workbook, which calamine does not report."""

import zipfile
from pathlib import Path
from xml.parsers import expat

from tfrsql.errors import TfrsqlError

MOST_BYTES, MOST_DEPTH = 1 << 30, 100
_TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0 "

Merge = tuple[tuple[int, int], tuple[int, int]]
"""The row and column of the first and of the last cell."""


class _Merges:
    def __init__(self, sheet: str) -> None:
        self.found: list[Merge] = []
        self._sheet, self._is_wanted = sheet, False
        self._row = self._next_row = self._column = self._depth = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        def number(name: str) -> int:
            return int(attributes.get(f"{_TABLE}number-{name}", 1))

        self._depth += 1
        if self._depth > MOST_DEPTH:
            raise ValueError(f"it is nested over {MOST_DEPTH} deep")
        name = tag.removeprefix(_TABLE)
        if name == "table":
            self._is_wanted, self._next_row = attributes.get(f"{_TABLE}name") == self._sheet, 0
        elif name == "table-row":
            self._row, self._column = self._next_row, 0
            self._next_row += number("rows-repeated")
        elif name in ("table-cell", "covered-table-cell"):
            if self._is_wanted and (rows := number("rows-spanned")) > 1:
                last = (self._row + rows - 1, self._column + number("columns-spanned") - 1)
                self.found.append(((self._row, self._column), last))
            self._column += number("columns-repeated")

    def end(self, _: str) -> None:
        self._depth -= 1


def is_opendocument(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as members:
            return "content.xml" in members.namelist()
    except zipfile.BadZipFile:
        return False


def merged_rows(path: Path, sheet: str, label: str) -> list[Merge]:
    """The ranges of a sheet that span several rows."""
    merges, parser = _Merges(sheet), expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler, parser.EndElementHandler = merges.start, merges.end
    try:
        with zipfile.ZipFile(path) as members:
            if members.getinfo("content.xml").file_size > MOST_BYTES:
                raise ValueError(f"it unpacks to over {MOST_BYTES >> 30} GB")
            with members.open("content.xml") as content:
                parser.ParseFile(content)
    except (expat.ExpatError, ValueError, zipfile.BadZipFile) as error:
        raise TfrsqlError(f"{label} cannot be read as a workbook: {error}. Save the sheet as CSV.") from error
    return merges.found
