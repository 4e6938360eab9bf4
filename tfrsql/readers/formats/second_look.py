"""Reads a large file again, with every row seen, if its sample misled."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TypeVar

import duckdb

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_value
from tfrsql.read_options import ReadOptions
from tfrsql.readers.messages import option, tell
from tfrsql.readers.reading import Reading

CSV_ERROR = re.compile(r"CSV Error on Line: (\d+)\n(?:Original Line: ?(.*))?")

_NOT_WHOLE = "has a value that is not a whole number"
OTHER_CSV_ERRORS = re.compile(
    f"CSV Parser|Parallel CSV Reader|Invalid unicode|sniffing|state machine|{_NOT_WHOLE}"
)

Result = TypeVar("Result")


class SampleMisled(TfrsqlError):
    """A large file has a row that its sample did not foretell. Reading with `scan_all` may succeed."""


def whole_or_second_look(text: str, label: str) -> str:
    """SQL that casts text to a whole number, or fails in a way that `bad_rows_named` knows."""
    whole = f"CASE WHEN NOT contains({text}, '.') THEN TRY_CAST({text} AS BIGINT) END"
    failure = f"error({quote_value(f'{label} {_NOT_WHOLE}')})"
    return f"coalesce({whole}, CASE WHEN {text} IS NOT NULL THEN {failure} END)"


@contextmanager
def bad_rows_named(reading: Reading) -> Iterator[None]:
    """Raises our error for DuckDB's, if that came from reading one of the streamed files."""
    try:
        yield
    except (duckdb.Error, TfrsqlError) as error:
        message = str(error.__cause__ or error)
        if cut := re.search("Unexpected end of GZIP stream: (.*)", message):
            raise TfrsqlError(f"{cut[1]} ends in the middle. Is the download complete?") from error
        found = CSV_ERROR.search(message)
        if not reading.streamed or not (found or OTHER_CSV_ERRORS.search(message)):
            raise
        labels = [label for label in reading.streamed if label in message] or reading.streamed
        place = f"line {found[1]}" if found else "a row"
        raise SampleMisled(f"{' or '.join(labels)}, {place} is unlike the rows that were sampled") from error


def with_second_look(read: ReadOptions | None, work: Callable[[ReadOptions], Result]) -> Result:
    """Does the work, and does it again with every row seen if the sample of a large file misled."""
    try:
        return work(read or ReadOptions())
    except SampleMisled as error:
        tell(f"{error}, so every row is looked at. {option('scan_all')} does that from the start.")
        try:
            return work(replace(read or ReadOptions(), scan_all=True))
        except TfrsqlError as again:
            # The first error has spoilt a transaction of the caller's.
            if "transaction is aborted" in str(again):
                raise TfrsqlError(f"{error}. Read it with scan_all.") from error
            raise
