"""From a text file's bytes to UTF-8."""

import codecs
import re
import shutil
from pathlib import Path

from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.readers.formats.packing import BLOCK
from tfrsql.readers.messages import tell
from tfrsql.readers.reading import Reading

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


def declared_encoding(head: bytes, given: str | None) -> str | None:
    """What a byte-order mark, the caller, or the zero bytes of UTF-16 say."""
    for mark, name in _MARKS.items():
        if head.startswith(mark):
            return name
    if given:
        try:
            "".encode(given)
        except LookupError:
            raise TfrsqlError(f"There is no encoding {given}. Try utf-8, cp1252 or cp1250.") from None
        return codecs.lookup(given).name
    for name, zeros, letters in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        if zeros.count(0) > 0.6 * len(zeros) and 0 not in letters:
            return name
    return None


def _guessed_encoding(path: Path, label: str) -> str:
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        while block := file.read(BLOCK):
            try:
                decoder.decode(block)
            except UnicodeDecodeError:
                break
        else:
            return "utf-8"
    # Lone accented letters are Western, where statistical detection often errs. Whole words are not.
    runs = re.findall(rb"[\x80-\xff]+", block)
    name = "cp850" if re.search(rb"[\x81\x8d\x8f\x90\x9d]", block) else "cp1252"
    if sum(map(len, runs)) > 2 * len(runs):
        detector = import_extra("charset_normalizer", "files", "Finding the encoding without --encoding")
        lines = b"\n".join(line for line in block.splitlines() if not line.isascii())
        name = best.encoding if (best := detector.from_bytes(lines).best()) else name
    tell(f"{label}: not UTF-8, so read as {name}. If names look wrong, give --encoding.")
    return name


def as_utf8(reading: Reading, path: Path, head: bytes, label: str) -> Path:
    """The file itself, or a scratch copy in UTF-8 with plain line ends."""
    encoding = declared_encoding(head, reading.read.encoding) or _guessed_encoding(path, label)
    if encoding == "utf-8" and not reading.read.encoding and b"\n" in head:
        return path
    copy = reading.scratch_file()
    try:
        with path.open(encoding=encoding) as text, copy.open("w", encoding="utf-8", newline="") as out:
            shutil.copyfileobj(text, out, BLOCK)
    except UnicodeError as error:
        raise TfrsqlError(f"{label} is not in {encoding}: {error}. Give the right --encoding.") from error
    return copy
