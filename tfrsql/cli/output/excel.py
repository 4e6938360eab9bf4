"""An Excel workbook in which text stays text, whatever it starts with."""

import math
from itertools import chain
from pathlib import Path
from typing import Any

from tfrsql.cli.output.rows import FRACTIONS, INTEGERS, Rows
from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra

_MOST_ROWS = 1_048_575
_MOST_DIGITS = 15
_FIRST_YEAR = 1900


def _write_cell(sheet: Any, row: int, column: int, value: Any) -> int:
    """Returns 0 unless Excel cannot hold the value."""
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return 0
    is_long_code = isinstance(value, int) and abs(value) >= 10**_MOST_DIGITS
    if isinstance(value, str) or is_long_code or getattr(value, "year", _FIRST_YEAR) < _FIRST_YEAR:
        return int(sheet.write_string(row, column, str(value)))
    return int(sheet.write(row, column, value))


def write_excel(rows: Rows, path: Path) -> None:
    xlsxwriter = import_extra("xlsxwriter", "files", "Writing Excel files")
    native = dict.fromkeys([*INTEGERS, *FRACTIONS, "BOOLEAN", "DATE"], "{0}")
    records = chain.from_iterable(rows.batches(rows.select(native, otherwise="CAST({0} AS VARCHAR)")))
    settings = {"constant_memory": True, "tmpdir": path.parent, "default_date_format": "yyyy-mm-dd"}
    book = xlsxwriter.Workbook(path, settings)
    sheet, bold = book.add_worksheet("tfrsql"), book.add_format({"bold": True})
    sheet.freeze_panes(1, 0)
    for column, name in enumerate(rows.kinds):
        sheet.set_column(column, column, max(len(name) + 2, 12))
        sheet.write_string(0, column, name, bold)
    for number, row in enumerate(records, 1):
        if any(_write_cell(sheet, number, column, value) for column, value in enumerate(row)):
            raise TfrsqlError(
                f"The result does not fit Excel, which holds {_MOST_ROWS:,} rows and 32,767 characters "
                "in a cell. Write it as .csv or .parquet."
            )
    try:
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
