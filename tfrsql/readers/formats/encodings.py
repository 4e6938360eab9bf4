"""From a text file's bytes to UTF-8."""

import codecs
import io
import re
import shutil
from itertools import islice
from pathlib import Path

from tfrsql.errors import TfrsqlError
from tfrsql.readers.formats.packing import BLOCK, LONGEST_ROW
from tfrsql.readers.messages import option, tell
from tfrsql.readers.reading import Reading

# Those that offices and spreadsheets write.
_USUAL = [
    "utf-8",
    "utf-8-sig",
    "utf-16",
    "utf-16-le",
    "utf-16-be",
    "utf-32",
    "cp1250",
    "cp1251",
    "cp1252",
    "cp1253",
    "cp1254",
    "cp1257",
    "cp850",
    "cp932",
    "cp949",
    "gb18030",
    "euc_jis_2004",
    "big5hkscs",
]
# --encoding applies to all tables of a call, so a file's own mark comes first.
_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_HINTS = 30
_FIELD = re.compile(rb'[^,;\t"\r\n0-9]+')


def _labels(head: bytes, path: Path | None) -> bytes:
    """Those that are not ASCII, after a few that hint at the language. Figures would drown the evidence."""
    labels: dict[bytes, None] = {}
    with path.open("rb") if path else io.BytesIO(head.rpartition(b"\n")[0]) as file:
        while block := file.read(BLOCK) + file.readline(LONGEST_ROW):
            labels |= dict.fromkeys(() if block.isascii() else _FIELD.findall(block))
    foreign = [text for text in labels if not text.isascii()]
    return b" ".join([*islice(filter(bytes.isascii, labels), _HINTS), *foreign]) if foreign else b""


def encoding_of(head: bytes, path: Path | None = None) -> str:
    """Of the whole file, or without a path of its start."""
    if not (sample := head if b"\0" in head or head.startswith(_MARKS) else _labels(head, path)):
        return "utf-8"
    import chardet

    return codecs.lookup(chardet.detect(sample, include_encodings=_USUAL)["encoding"] or "utf-8").name


def as_utf8(reading: Reading, path: Path, head: bytes, label: str, stated: str | None = None) -> Path:
    """The file, or a scratch copy in UTF-8 with plain line ends. `stated` is an encoding that it names."""
    given = None if head.startswith(_MARKS) else reading.read.encoding
    encoding = given or encoding_of(head, path)
    if not given and not encoding.startswith("utf"):
        encoding = stated or encoding
        tell(f"{label}: not UTF-8, so read as {encoding}. If names look wrong, give {option('encoding')}.")
    if encoding == "utf-8" and not given and b"\n" in head:
        return path
    copy = reading.scratch_file()
    try:
        with path.open(encoding=encoding) as text, copy.open("w", encoding="utf-8", newline="") as out:
            shutil.copyfileobj(text, out, BLOCK)
    except UnicodeError as error:
        raise TfrsqlError(
            f"{label} is not in {encoding}: {error}. Give the right {option('encoding')}."
        ) from error
    return copy
