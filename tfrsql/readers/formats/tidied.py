"""Copies the data of a grid into a plain CSV file, seeing every value on the way."""

import csv
import re
from collections.abc import Callable
from functools import partial
from itertools import islice
from pathlib import Path

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_value
from tfrsql.readers.formats.column_types import ColumnProfile
from tfrsql.readers.formats.grid import Grid
from tfrsql.readers.formats.packing import literal_path
from tfrsql.readers.messages import listing
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table
from tfrsql.readers.values.date_text import TIME_OF_DAY

_BATCH_CELLS = 100_000


def csv_scan(path: Path, types: dict[str, str], settings: str) -> str:
    """A call of read_csv that leaves DuckDB nothing to guess."""
    columns = ", ".join(f"{quote_value(name)}: {quote_value(kind)}" for name, kind in types.items())
    fixed = "auto_detect = false, hive_partitioning = false, quote = '\"', escape = '\"'"
    return f"read_csv({quote_value(literal_path(path))}, columns = {{{columns}}}, {fixed}, {settings})"


def holds(grid: Grid, cells: list[str], column: str, value: str) -> bool:
    """Whether a row has the value in that column, or in any if the grid has no such column."""
    place = slice(at := grid.names.index(column), at + 1) if column in grid.names else slice(None)
    return any(value in (cell, re.sub(TIME_OF_DAY, "", cell)) for cell in cells[place] if value in cell)


def _locate(open_grid: Callable[[], Grid], column: str, value: str) -> str | None:
    grid = open_grid()
    return next((f"{grid.unit} {line}" for line, cells in grid if holds(grid, cells, column, value)), None)


def tidied(reading: Reading, open_grid: Callable[[], Grid]) -> Table:
    """The grid's table. The grid is opened again only to find the line of a bad value."""
    grid, copy = open_grid(), reading.scratch_file(".csv")
    profiles = {name: ColumnProfile() for name in (*grid.names, *grid.block_names)}
    rows = (cells for _, cells in grid)
    with copy.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        while batch := list(islice(rows, _BATCH_CELLS // grid.width + 1)):
            writer.writerows(batch)
            for profile, values in zip(profiles.values(), zip(*batch, strict=True), strict=True):
                profile.add(values)
    if not copy.stat().st_size:
        raise TfrsqlError(f"{grid.label} has a header ({listing(profiles)}) but no rows.")
    items = [
        profile.cast(name, profile.sql_type(reading, name))
        for name, profile in profiles.items()
        if name not in grid.unnamed or profile.kinds
    ]
    scan = csv_scan(copy, dict.fromkeys(profiles, "VARCHAR"), "header = false, delim = ',', new_line = '\\n'")
    sql = f"SELECT {', '.join(items)} FROM {scan}"
    table = Table(
        reading,
        sql,
        grid.label,
        is_small=True,
        numbered=True,
        lost_labels={grid.names[at]: text for at, text in grid.lost_labels.items() if at < grid.width},
        locate=partial(_locate, open_grid),
        notes=tuple(grid.notes),
    )
    if grid.notes:
        table.inform(f"left out {len(grid.notes)} line(s) of titles and notes, from {grid.notes[0][:60]!r}")
    return table
