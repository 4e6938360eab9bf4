"""Excel and OpenDocument workbooks."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime
from functools import partial
from pathlib import Path
from typing import Any

from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.readers.formats.formulas import uncalculated
from tfrsql.readers.formats.grid import Grid
from tfrsql.readers.formats.opendocument import Merge, is_opendocument, merged_rows
from tfrsql.readers.formats.tidied import tidied
from tfrsql.readers.layout.keys import Layout
from tfrsql.readers.layout.rows import Row
from tfrsql.readers.messages import listing, log, option, tell
from tfrsql.readers.names import KEY_NAMES
from tfrsql.readers.reading import Reading
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table


def _text(cell: object) -> str:
    if isinstance(cell, float):
        text = str(int(cell)) if cell.is_integer() else repr(cell)
        # A fourth decimal shows that the point is no thousands separator.
        return text + "0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text
    if isinstance(cell, date):
        return (cell.date() if isinstance(cell, datetime) else cell).isoformat()
    return str(cell)


def _rows(sheet: Any, merges: Sequence[Merge], unknown: Sequence[tuple[int, int]]) -> Iterator[Row]:
    cells = sheet.to_python(skip_empty_area=False)
    for top, left in unknown:
        if top < len(cells) and left < len(cells[top]):
            cells[top][left] = "#N/A"
    # A label that is merged down over its rows belongs to each of them.
    for (top, left), (bottom, _) in merges:
        for row in cells[top + 1 : bottom + 1]:
            if left < len(row) and (bottom > top + 1 or any(isinstance(cell, int | float) for cell in row)):
                row[left] = cells[top][left]
    for number, row in enumerate(cells, 1):
        yield number, [_text(cell) for cell in row]


def _grid(
    reading: Reading,
    sheet: Any,
    label: str,
    merges: Sequence[Merge] = (),
    unknown: Sequence[tuple[int, int]] = (),
) -> Grid:
    return Grid(reading, _rows(sheet, merges, unknown), label, "row")


def _holds_data(reading: Reading, sheet: Any) -> bool:
    try:
        names = _grid(replace(reading), sheet, "").names
        return reading.stated.header is not None or any(plain_name(name) in KEY_NAMES for name in names)
    except TfrsqlError:
        return False


def _chosen(reading: Reading, sheets: dict[str, Any], wanted: str | None, role: str, label: str) -> str:
    if wanted is not None:
        found = [name for name in sheets if name.strip().casefold() == wanted.strip().casefold()]
        if not found:
            problem = f"{label} has no sheet {wanted}. Its sheets are {listing(sheets)}."
            raise (
                reading.stated.mistake(problem, "sheet")
                if wanted == reading.stated.sheet
                else TfrsqlError(problem)
            )
        return found[0]
    found = [name for name, sheet in sheets.items() if sheet.height] or list(sheets)[:1]
    if len(found) > 1:
        found = [name for name in found if _holds_data(reading, sheets[name])] or found
        found = [name for name in found if plain_name(name) == role] or found
        if len(found) > 1:
            with suppress(TfrsqlError):
                _grid(reading, sheets[found[0]], label)
            raise TfrsqlError(
                f"{label} has the sheets {listing(found)}. Choose with {option('sheet')} or FILE:SHEET."
            )
        tell(f"{label}: took the sheet {found[0]}")
    return found[0]


def open_workbook(reading: Reading, path: Path, wanted: str | None, role: str, label: str) -> Table:
    calamine = import_extra("python_calamine", "files", "Reading workbooks")
    is_ods = is_opendocument(path)
    try:
        with path.open("rb") as file:
            book = calamine.CalamineWorkbook.from_filelike(file)
            sheets = {
                name: book.get_sheet_by_name(name, load_merged_cells=not is_ods) for name in book.sheet_names
            }
    except calamine.CalamineError as error:
        raise TfrsqlError(
            f"{label} cannot be read as a workbook: {error}. Save it again, without a password."
        ) from error
    name = _chosen(reading, sheets, wanted or reading.read.sheet, role, label)
    if len(sheets) > 1:
        reading.propose(Layout(sheet=name))
    merges = merged_rows(path, name, label) if is_ods else sheets[name].merged_cell_ranges or []
    if unknown := uncalculated(path, name):
        log.warning(
            "%s has %d formula(s) with no result, from row %d on, which count as missing. Open it in a "
            "spreadsheet program and save it.",
            *(label, len(unknown), unknown[0][0] + 1),
        )
    return replace(
        tidied(reading, partial(_grid, reading, sheets[name], label, merges, unknown)), is_sheet=True
    )
