"""The files behind a path, a pattern, a folder or a pipe."""

import glob
import os
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_value
from tfrsql.readers.formats import packing
from tfrsql.readers.formats.files import head_of, open_file
from tfrsql.readers.formats.parquet import are_whole_numbers, open_parquet, partition_of
from tfrsql.readers.formats.stacking import stacked
from tfrsql.readers.messages import listing, tell
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import FEW_ROWS, Table
from tfrsql.scratch import scratch_folder

_STANDARD_INPUT = "standard input"

Given = TypeVar("Given")


def _open_files(reading: Reading, paths: Sequence[Path], role: str, label: str) -> Table:
    """Files with the same columns, as one table."""
    if all(head_of(path).startswith(b"PAR1") for path in paths):
        return open_parquet(reading, paths, label)
    partitions = [partition_of(path) for path in paths]
    parts = []
    for path, partition in zip(paths, partitions, strict=True):
        table = open_file(reading, path, None, role, str(path))
        constants = {
            key: f"CAST({quote_value(value)} AS "
            f"{'BIGINT' if are_whole_numbers([other.get(key) for other in partitions]) else 'VARCHAR'})"
            for key, value in partition.items()
            if not table.find(key)
        }
        parts.append(table.with_columns(constants))
    return stacked(parts, label)


def _data_files(paths: Iterable[Path], within: Path | None = None) -> list[Path]:
    names = {path: path.relative_to(within).as_posix() if within else path.name for path in paths}
    return sorted(path for path, name in names.items() if path.is_file() and not packing.NO_DATA.search(name))


def is_pipe(source: object) -> bool:
    """Whether the source can be read only once."""
    if not isinstance(source, str | os.PathLike):
        return False
    return source == "-" or (
        os.path.exists(source) and not os.path.isfile(source) and not os.path.isdir(source)
    )


def _open_local(reading: Reading, text: str, role: str) -> Table:
    if text == "-":
        copy = packing.spooled(reading, sys.stdin.buffer, _STANDARD_INPUT)
        return open_file(reading, copy, None, role, _STANDARD_INPUT)
    path = Path(text).expanduser()
    if path.is_file():
        return open_file(reading, path, None, role, path.name)
    if path.is_dir() and text:
        found = _data_files(path.rglob("*"), within=path)
    elif path.exists() and text:
        with path.open("rb") as pipe:
            return open_file(reading, packing.spooled(reading, pipe, text), None, role, text)
    elif (whole := Path(str(path).rpartition(":")[0])).is_file():
        return open_file(reading, whole, str(path).rpartition(":")[2], role, whole.name)
    else:
        found = _data_files([Path(name) for name in glob.glob(str(path), recursive=True)])
    if not found:
        raise TfrsqlError(
            f"There is no file or table {text!r}, for the {role}. Check the path and its spelling."
        )
    tell(f"{text}: read {len(found):,} file(s) as one table: {listing((file.name for file in found), 3)}")
    return _open_files(reading, found, role, text)


def open_path(reading: Reading, text: str, role: str) -> Table:
    """A file, FILE:PART, a folder, a pattern, - for standard input, or a URL that DuckDB can read."""
    if re.match(r"\w{2,}://", text):
        is_text = re.search(r"(?i)\.[ct]sv(\.gz|\.zst)?$", text)
        scan = f"read_csv({quote_value(text)}, sample_size = -1)" if is_text else quote_value(text)
        return Table(reading, f"SELECT * FROM {scan}", text)
    try:
        table = _open_local(reading, text, role)
    except OSError as error:
        raise TfrsqlError(f"Cannot read {text}: {error.strerror or error}.") from error
    is_known = table.is_small or table.delimiter
    return table if is_known else replace(table, is_small=table.start().rows("count(*)")[0][0] < FEW_ROWS)


@contextmanager
def readable_again(source: Given) -> Iterator[Given | Path]:
    """A copy of a pipe, for a caller that opens it more than once. Any other source as it is."""
    if not is_pipe(source):
        yield source
        return
    with scratch_folder() as folder:
        copy = Path(folder, _STANDARD_INPUT if source == "-" else Path(str(source)).name)
        with (
            nullcontext(sys.stdin.buffer) if source == "-" else open(str(source), "rb") as pipe,
            copy.open("wb") as file,
        ):
            file.writelines(packing.blocks_of(pipe))
        yield copy
