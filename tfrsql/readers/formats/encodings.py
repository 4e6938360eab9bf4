"""From a text file's bytes to UTF-8."""

import codecs
import re
import shutil
from contextlib import suppress
from functools import cache
from pathlib import Path

from tfrsql.compiler.contract import label_kinds, label_pattern, other_names
from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.readers.formats.packing import BLOCK
from tfrsql.readers.messages import tell
from tfrsql.readers.reading import Reading

_LEGACY = (
    "cp1252",
    "cp850",
    "cp1250",
    "cp1257",
    "cp1251",
    "cp1253",
    "cp932",
    "cp949",
    "gb18030",
    "euc_jp",
    "cp950",
)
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


@cache
def _telling_words() -> re.Pattern[str]:
    """The contract's words that are not ASCII. One character alone counts only after a digit."""
    names = [name for groups in other_names().values() for group in groups for name in group]
    text = " ".join([*names, *map(label_pattern, label_kinds())])
    words = {word for word in re.findall(r"[^\W\d_]+", re.sub(r"\[.*?\]", " ", text)) if not word.isascii()}
    long = sorted(word for word in words if len(word) > (1 if word[0] > "\u3000" else 3))
    units = re.findall("[\u3001-\ud7a3]", label_pattern("age_units"))
    return re.compile("|".join([*long, f"(?<=[0-9])[{''.join(units)}]"]))


def _by_known_words(lines: bytes) -> str | None:
    """The encoding in which the text has the most words for ages, sexes, totals and columns."""
    scores = {}
    for name in _LEGACY:
        with suppress(UnicodeDecodeError):
            scores[name] = len(set(_telling_words().findall(lines.decode(name).lower())))
    return max(scores, key=scores.__getitem__) if any(scores.values()) else None


def _guessed_encoding(path: Path, label: str, stated: str | None) -> str:
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        while block := file.read(BLOCK):
            try:
                decoder.decode(block)
            except UnicodeDecodeError:
                break
        else:
            return "utf-8"
    if stated:
        return stated
    lines = b"\n".join(
        line for line in block.splitlines()[: -1 if len(block) == BLOCK else None] if not line.isascii()
    )
    # Lone accented letters are Western, where statistical detection often errs. Whole words are not.
    runs = re.findall(rb"[\x80-\xff]+", block)
    name = "cp850" if re.search(rb"[\x81\x8d\x8f\x90\x9d]", block) else "cp1252"
    if known := _by_known_words(lines):
        name = known
    elif sum(map(len, runs)) > 2 * len(runs):
        detector = import_extra("charset_normalizer", "files", "Finding the encoding without --encoding")
        name = best.encoding if (best := detector.from_bytes(lines).best()) else name
    tell(f"{label}: not UTF-8, so read as {name}. If names look wrong, give --encoding.")
    return name


def as_utf8(reading: Reading, path: Path, head: bytes, label: str, stated: str | None = None) -> Path:
    """The file, or a scratch copy in UTF-8 with plain line ends. `stated` is an encoding that it names."""
    encoding = declared_encoding(head, reading.read.encoding) or _guessed_encoding(path, label, stated)
    if encoding == "utf-8" and not reading.read.encoding and b"\n" in head:
        return path
    copy = reading.scratch_file()
    try:
        with path.open(encoding=encoding) as text, copy.open("w", encoding="utf-8", newline="") as out:
            shutil.copyfileobj(text, out, BLOCK)
    except UnicodeError as error:
        raise TfrsqlError(f"{label} is not in {encoding}: {error}. Give the right --encoding.") from error
    return copy
