"""Opens a file with the reader that its content calls for, whatever its extension says."""

import re
from dataclasses import replace
from functools import partial
from pathlib import Path

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_value
from tfrsql.readers.formats import encodings, packing, pcaxis, rfiles, streamed
from tfrsql.readers.formats.database import open_database
from tfrsql.readers.formats.delimited import SPACES, Dialect, dialect_of, text_grid
from tfrsql.readers.formats.hfd import is_for_the_macros, open_hfd, title_lines
from tfrsql.readers.formats.jsonstat import is_jsonstat, open_jsonstat
from tfrsql.readers.formats.parquet import open_parquet
from tfrsql.readers.formats.statistical import open_statistical, statistical_format
from tfrsql.readers.formats.tidied import tidied
from tfrsql.readers.formats.workbook import open_workbook
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table

_NOT_TABLES = {
    r"(?is)\s*(<!--.*?-->\s*|<\?xml[^>]*>\s*)*<(!doctype html|html|head|body|meta|script|title|table|div)": (
        "is a web page (HTML), not data. A download that needs a login often saves the login page. "
        "Sign in and download the file again."
    ),
    r"\s*<[?\w]": "is XML. Download the table as CSV or TSV.",
    r'(?s)\s*\{.{0,2000}"dataSets"\s*:': "is SDMX-JSON. Download the table as CSV or JSON-stat.",
    r"(?s).{257}ustar": "is a tar archive. Unpack it, and name the file or the folder.",
    r"%PDF": "is a PDF document. Download the table as CSV or Excel.",
    r"version https://git-lfs": "is a Git LFS pointer, not the data. Run git lfs pull.",
    r"SQLite format 3": "is an SQLite database. Export the table as CSV or Parquet.",
    r"ARROW1|FEA1": "is an Arrow file. Save it as Parquet.",
    r"(?:[^\x00-\x08]{0,200}+[\x00-\x08]){4}": (
        "is not text, Parquet, Excel, Stata, SPSS, SAS, R or DuckDB. Save it as one of these."
    ),
}


def head_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(packing.HEAD_BYTES)


def _try_streaming(reading: Reading, path: Path, head: bytes, label: str) -> Table | None:
    compression = packing.compression_of(head)
    # Text shrinks to about a quarter.
    large = path.stat().st_size * (4 if compression else 1) > streamed.LARGE_BYTES
    if not large or compression not in (None, "gzip", "zstd"):
        return None
    sample = packing.decompressed(reading, path, compression, label, head=True) if compression else path
    head = head_of(sample)
    text = head[:4096].decode("utf-8-sig", "replace")
    if (
        not re.fullmatch("(?i)utf.?8(.sig)?", reading.read.encoding or encodings.encoding_of(head))
        or any(
            re.match(pattern, text)
            for pattern in (*_NOT_TABLES, r"\s*[\[{]", pcaxis.SIGNATURE, rfiles.SIGNATURE)
        )
        or b"\n" not in head
    ):
        return None
    return streamed.streamed(reading, path, sample, compression, label)


def _open_text(reading: Reading, path: Path, head: bytes, part: str | None, role: str, label: str) -> Table:
    start = head[:4096].decode(encodings.encoding_of(head) if b"\0" in head else "utf-8-sig", "replace")
    for pattern, problem in _NOT_TABLES.items():
        if re.match(pattern, start):
            raise TfrsqlError(f"{label} {problem}")
    if re.match(pcaxis.SIGNATURE, start.removeprefix("\ufeff")):
        return pcaxis.open_pcaxis(reading, path, head, label)
    path = encodings.as_utf8(reading, path, head, label)
    if is_jsonstat(path):
        return open_jsonstat(reading, path, part, label)
    if part:
        raise TfrsqlError(f"{label} is a text file, so it has no sheet or table {part}.")
    start = head_of(path).decode("utf-8", "replace").replace("\r\n", "\n")
    if re.match(packing.JSON_RECORDS, start):
        scan = f"read_json({quote_value(packing.literal_path(path))}, sample_size = -1)"
        return Table(reading, f"SELECT * FROM {scan}", label)
    if (titles := title_lines(start)) and is_for_the_macros(start) and reading.stated.header is None:
        return open_hfd(reading, path, start, role, label)
    dialect = Dialect(SPACES, titles=titles) if titles else dialect_of(path, reading.read.delimiter, label)
    table = tidied(reading, partial(text_grid, reading, path, dialect, label))
    return replace(table, delimiter=dialect.delimiter)


def open_file(reading: Reading, path: Path, part: str | None, role: str, label: str) -> Table:
    """`part` is a sheet, a table or a member of an archive."""
    head = head_of(path)
    if head.startswith(b"PAR1"):
        return open_parquet(reading, [path], label)
    if head[8:12] == b"DUCK":
        return open_database(reading, path, part, role, label)
    if head.startswith(b"PK\x03\x04") and not packing.is_workbook(path, label):
        return open_file(reading, packing.zip_member(reading, path, part, label), None, role, label)
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return open_workbook(reading, path, part, role, label)
    if kind := statistical_format(head):
        return open_statistical(reading, path, kind, label)
    if re.match(rfiles.SIGNATURE, head[:16].decode("latin-1")):
        return rfiles.open_r(reading, path, part, role, label)
    if table := _try_streaming(reading, path, head, label):
        return table
    if compression := packing.compression_of(head):
        return open_file(reading, packing.decompressed(reading, path, compression, label), part, role, label)
    return _open_text(reading, path, head, part, role, label)
