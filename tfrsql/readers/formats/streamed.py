"""A large clean text file goes straight to DuckDB, with types that a sample of its lines suggests."""

import csv
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import duckdb

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.formats.column_types import ColumnProfile
from tfrsql.readers.formats.delimited import SPACES, Dialect, dialect_of, text_grid
from tfrsql.readers.formats.grid import Grid
from tfrsql.readers.formats.packing import HEAD_BYTES, next_line, text_lines
from tfrsql.readers.formats.second_look import (
    CSV_ERROR,
    OTHER_CSV_ERRORS,
    whole_or_second_look,
)
from tfrsql.readers.formats.tidied import csv_scan, holds
from tfrsql.readers.names import all_names
from tfrsql.readers.reading import Reading
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table

LARGE_BYTES = 4 << 20
_PLACES, _PIECE_BYTES, _SEARCH_BYTES = 16, 1024, 1 << 18


def _pieces(path: Path, label: str) -> Iterator[list[str]]:
    """Whole lines from the start, from evenly spaced places and from the end."""
    size = path.stat().st_size
    with path.open("rb") as file:
        starts = [size * place // _PLACES for place in range(_PLACES)] + [max(size - HEAD_BYTES // 32, 0)]
        for start in starts:
            file.seek(start)
            next_line(file, label)
            piece = file.read(-1 if start == starts[-1] else _PIECE_BYTES) + next_line(file, label)
            yield piece.decode("utf-8").splitlines()


def _sampled(sample: Path, dialect: Dialect, grid: Grid) -> list[set[str]] | None:
    """Values of each column, or None where the rows need tidying."""
    try:
        rows = [
            row
            for lines in _pieces(sample, grid.label)
            for row in csv.reader(lines, delimiter=dialect.delimiter)
            if row
        ]
    except (UnicodeDecodeError, csv.Error):
        return None
    return list(map(set, zip(*rows, strict=True))) if rows and all(map(grid.is_plain, rows)) else None


def _scanned(texts: Table, grid: Grid, dialect: Dialect) -> list[set[str]] | None:
    """A value of each form that each column has anywhere, or None where the rows need tidying."""
    columns = ", ".join(map(quote_name, grid.names))
    cells = texts.select(f"unnest(range({grid.width})) AS place, unnest([{columns}]) AS text")
    # Digits are alike, but for a first zero. So are words, but for those as short as a marker.
    form = "regexp_replace(regexp_replace(text, '[0-9]', '9', 'g'), '[^-+.,:9 ]{5,}', 'x', 'g')"
    is_date = "TRY_CAST(text AS DATE) IS NULL"
    try:
        forms = cells.rows(
            "place, min(text), max(text), bool_or(text = " + quote_value(grid.names[0]) + ")",
            f"WHERE text IS NOT NULL GROUP BY place, {is_date}, starts_with(text, '0'), {form}",
        )
    except duckdb.Error as error:
        found = CSV_ERROR.search(str(error))
        if not found and not OTHER_CSV_ERRORS.search(str(error)):
            raise
        if found and found[2] and "Expected Number of Columns" in str(error):
            row = next(csv.reader([found[2].strip()], delimiter=dialect.delimiter), [])
            if any(row) and len(row) != grid.width and not grid.is_note(row):
                raise grid.wrong_width(int(found[1]), row) from error
        return None
    values: list[set[str]] = [set() for _ in grid.names]
    for place, least, greatest, is_header in forms:
        if (is_header and place == 0) or least != least.strip() or greatest != greatest.strip():
            return None
        values[place] |= {least, greatest}
    return values


def _locate(
    lines: Callable[[], Iterator[str]], grid: Grid, dialect: Dialect, column: str, value: str
) -> str | None:
    """Only the lines that have the value are split, as the file may have millions."""
    for number, line in enumerate(lines(), 1):
        if value in line and holds(
            grid, next(csv.reader([line], delimiter=dialect.delimiter)), column, value
        ):
            return f"line {number}"
    return None


def _has_a_point(path: Path) -> bool:
    """Without one in its rows, nothing can be rounded. The search costs less than a test of each value."""
    block = bytearray(_SEARCH_BYTES)
    with path.open("rb") as file:
        file.readline()
        while size := file.readinto(block):
            if block.find(b".", 0, size) >= 0:
                return True
    return False


def _typed(
    reading: Reading, grid: Grid, values: list[set[str]], may_round: bool
) -> tuple[dict[str, str], dict[str, str], set[str]]:
    """Each column's type, the SQL for those that are cast after the scan, and the missing markers."""
    types, casts, markers = {}, {}, set[str]()
    for name, seen in zip(grid.names, values, strict=True):
        (profile := ColumnProfile()).add(seen)
        types[name] = profile.sql_type(reading, name)
        if types[name] == "BIGINT" and may_round:
            # DuckDB would round a 30.9 that the sample missed, and take the 1.234 of a big city for 1.
            if plain_name(name) in all_names("age") and not reading.is_named(name):
                types[name] = "DOUBLE"
            else:
                types[name], casts[name] = "VARCHAR", whole_or_second_look(profile.value(name), grid.label)
        if types[name] != "VARCHAR":
            markers |= profile.markers
    return types, casts, markers


def streamed(reading: Reading, path: Path, sample: Path, compression: str | None, label: str) -> Table | None:
    """The table, or None where the file needs tidying. `sample` is the file, or its start uncompressed."""
    dialect = dialect_of(sample, reading.read.delimiter, label)
    grid = text_grid(reading, sample, dialect, label)
    if dialect.delimiter == SPACES or dialect.quote != '"' or not grid.has_plain_header:
        return None
    settings = f"header = true, delim = {quote_value(dialect.delimiter)}"
    settings += f", compression = {quote_value(compression or 'none')}"
    values = _sampled(sample, dialect, grid)
    if values and (reading.read.scan_all or not reading.is_repeatable):
        scan = csv_scan(path, dict.fromkeys(grid.names, "VARCHAR"), settings)
        values = _scanned(Table(reading, f"SELECT * FROM {scan}", label), grid, dialect)
    if not values:
        return None
    may_round = not reading.read.scan_all and (bool(compression) or _has_a_point(path))
    types, casts, markers = _typed(reading, grid, values, may_round)
    # NA is missing among numbers, but Namibia among countries.
    texts = [name for name in types if types[name] == "VARCHAR" and markers]
    if markers:
        settings += f", nullstr = {quote_value(['', *sorted(markers)])}"
    if texts:
        settings += f", force_not_null = {quote_value(texts)}"
    reading.streamed.append(label)
    locate = partial(_locate, partial(text_lines, reading, path, compression, label), grid, dialect)
    sql = f"SELECT * FROM {csv_scan(path, types, settings)}"
    table = Table(reading, sql, label, delimiter=dialect.delimiter, locate=locate, numbered=True)
    return table.with_columns({name: f"nullif({quote_name(name)}, '')" for name in texts}).with_columns(casts)
