"""Writes a result in each format."""

import re
import sys
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path

import duckdb

from tfrsql.atomic import replacing
from tfrsql.cli.destination import Destination
from tfrsql.cli.output.excel import write_excel
from tfrsql.cli.output.rows import Rows
from tfrsql.cli.output.text import delimited_text, json_text
from tfrsql.quoting import quote_value

ForReading = Callable[[Rows], Iterator[str]]


def _text(rows: Rows, format: str, for_reading: ForReading) -> Iterator[str]:
    if format == "table":
        return for_reading(rows)
    if format == "json":
        return json_text(rows)
    return delimited_text(rows, "\t" if format == "tsv" else ",")


def _write_file(rows: Rows, format: str, path: Path, for_reading: ForReading) -> None:
    if format == "parquet":
        # Parquet has no type for the 128-bit integers that sums are, and DuckDB would write doubles.
        query = rows.select({"HUGEINT": "CAST({0} AS BIGINT)"})
        try:
            rows.con.execute(
                f"COPY ({query}) TO {quote_value(str(path))} (FORMAT parquet, USE_TMP_FILE false)"
            )
        except duckdb.IOException as error:
            if failed_write := re.search(rf'{re.escape(str(path))}\\?": ([\w ]+)', str(error)):
                raise OSError(failed_write[1]) from error
            raise
    elif format == "xlsx":
        write_excel(rows, path)
    else:
        with path.open("w", encoding="utf-8", newline="") as file:
            file.writelines(_text(rows, format, for_reading))


def print_text(pieces: Iterator[str], before_printing: Callable[[], None] = lambda: None) -> None:
    """UTF-8 in a pipe, whatever the locale. Nothing is printed if making the first piece fails."""
    first = next(pieces, "")
    is_terminal = sys.stdout.isatty()
    # A pager or `head` at the end of a pipe prints to the terminal too.
    if is_terminal or not sys.stdout.seekable():
        before_printing()
    for piece in chain([first], pieces):
        sys.stdout.buffer.write(piece.encode(sys.stdout.encoding if is_terminal else "utf-8", "replace"))
    sys.stdout.buffer.flush()


def write_result(
    rows: Rows, destination: Destination, for_reading: ForReading, before_printing: Callable[[], None]
) -> None:
    """`for_reading` makes the format that people read."""
    if destination.path is None:
        print_text(_text(rows, destination.format, for_reading), before_printing)
    elif destination.path.exists() and not destination.path.is_file():
        # A named pipe or a device such as /dev/null must not be replaced.
        _write_file(rows, destination.format, destination.path, for_reading)
    else:
        with replacing(destination.path) as draft:
            _write_file(rows, destination.format, draft, for_reading)
