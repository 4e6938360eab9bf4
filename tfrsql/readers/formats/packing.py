"""Compressed files, archives and pipes as plain files."""

import bz2
import gzip
import lzma
import re
import sys
import zipfile
import zlib
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain
from pathlib import Path, PurePosixPath
from typing import IO, Any, AnyStr

import duckdb

from tfrsql.errors import TfrsqlError
from tfrsql.readers.messages import listing
from tfrsql.readers.reading import Reading

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

_MAGIC = {b"\x1f\x8b": "gzip", b"BZh": "bzip2", b"\xfd7zXZ": "xz", b"\x28\xb5\x2f\xfd": "zstd"}
_OPENERS: dict[str, Callable[[Path], Any]] = {
    "gzip": gzip.open,
    "bzip2": bz2.open,
    "xz": lzma.open,
    "zstd": zstd.open,
}
BLOCK = 1 << 20
# DuckDB reads other files that were cut short as if they were whole, so there we go through to the end.
_CUT_IS_SEEN_IN = () if duckdb.__version__.startswith("1.") else ("gzip",)
# DuckDB passes over an endless last line, which packs into less than this.
_QUICK_TO_UNPACK = 4 << 20
NO_DATA = re.compile(r"(?i)(^|/)(\.|_|~\$)|(^|/)(readme|licen[cs]e)[^/]*$|\.(md|pdf)$")
"""The markers, checksums, lock files and documents that lie beside data in a folder or an archive."""
HEAD_BYTES = 1 << 16
LONGEST_ROW = 8 << 20
"""In delimited text. A table with 100,000 columns has shorter lines."""
LONGEST_LINE = 100 << 20
"""In any text but JSON records: JSON-stat and PC-Axis may be one line, up to their own limit."""
JSON_RECORDS = r'\s*\[?\s*\{\s*"'


def literal_path(path: Path) -> str:
    """The path for DuckDB, which would take brackets in it for a pattern."""
    return re.sub(r"[*?\[]", r"[\g<0>]", str(path.absolute()))


def compression_of(head: bytes) -> str | None:
    return next((name for magic, name in _MAGIC.items() if head.startswith(magic)), None)


@contextmanager
def _unpacking(label: str) -> Iterator[None]:
    damage = (OSError, EOFError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, zstd.ZstdError)
    try:
        yield
    except damage as error:
        reason = str(error).splitlines()[0]
        raise TfrsqlError(f"{label} cannot be unpacked: {reason}. Is the download complete?") from error


def _long_line(label: str, most: int) -> TfrsqlError:
    return TfrsqlError(
        f"{label} has a line of over {most >> 20} MB, which is no row of a table. Check that it is the right "
        "file, and that its lines have their ends."
    )


def next_line(file: IO[AnyStr], label: str) -> AnyStr:
    if len(line := file.readline(LONGEST_ROW)) == LONGEST_ROW:
        raise _long_line(label, LONGEST_ROW)
    return line


def lines_of(path: Path, label: str) -> Iterator[str]:
    """The lines of a file in UTF-8."""
    with path.open(encoding="utf-8-sig", errors="replace") as file:
        while line := next_line(file, label):
            yield line


def blocks_of(stream: Any) -> Iterator[bytes]:
    """As they come: waiting for a pipe to fill a block would put off a signal."""
    return iter(partial(stream.read1, BLOCK), b"")


def _checked_blocks(stream: IO[bytes], label: str) -> Iterator[bytes]:
    """A small packed file may hold an endless line, so that ends the reading."""
    blocks, since_line_end = blocks_of(stream), 0
    first = next(blocks, b"")
    has_lines = b"\0" not in first and not re.match(JSON_RECORDS.encode(), first)
    for block in chain([first], blocks):
        since_line_end = 0 if b"\n" in block or b"\r" in block else since_line_end + len(block)
        if has_lines and since_line_end > LONGEST_LINE:
            raise _long_line(label, LONGEST_LINE)
        yield block


def spooled(reading: Reading, stream: IO[bytes], label: str) -> Path:
    copy = reading.scratch_file()
    with copy.open("wb") as file:
        file.writelines(_checked_blocks(stream, label))
    return copy


def decompressed(reading: Reading, path: Path, compression: str, label: str, head: bool = False) -> Path:
    """A scratch file with the content, or with only its start."""
    with _unpacking(label), _OPENERS[compression](path) as stream:
        if not head:
            return spooled(reading, stream, label)
        copy = reading.scratch_file()
        copy.write_bytes(stream.read(4 * HEAD_BYTES) + stream.readline(LONGEST_ROW))
        if compression not in _CUT_IS_SEEN_IN or path.stat().st_size < _QUICK_TO_UNPACK:
            deque(_checked_blocks(stream, label), maxlen=0)
    return copy


def text_lines(reading: Reading, path: Path, compression: str | None, label: str) -> Iterator[str]:
    return lines_of(decompressed(reading, path, compression, label) if compression else path, label)


def is_workbook(archive: Path, label: str) -> bool:
    with _unpacking(label), zipfile.ZipFile(archive) as members:
        return any(name.startswith("xl/") or name == "content.xml" for name in members.namelist())


def zip_member(reading: Reading, archive: Path, wanted: str | None, label: str) -> Path:
    """A scratch copy of the named member, or of the only one."""
    with _unpacking(label), zipfile.ZipFile(archive) as members:
        names = [n for n in members.namelist() if not n.endswith("/") and (wanted or not NO_DATA.search(n))]
        chosen = [name for name in names if wanted in (None, name, PurePosixPath(name).name)]
        if len(chosen) != 1:
            raise TfrsqlError(f"{label} holds {listing(names) or 'no file'}. Name one, as in FILE.zip:NAME.")
        with members.open(chosen[0]) as stream:
            return spooled(reading, stream, label)
