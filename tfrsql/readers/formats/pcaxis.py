"""PC-Axis (.px) files: keywords with their values, and then the figures."""

import codecs
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np

from tfrsql.errors import TfrsqlError
from tfrsql.readers.declarations import in_units, multiple_of
from tfrsql.readers.formats.cube import (
    MOST_BYTES,
    Dimension,
    Figures,
    cell_count,
    cube_table,
    hierarchy,
    too_large,
)
from tfrsql.readers.formats.encodings import as_utf8
from tfrsql.readers.messages import log, tell
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table

_KEYWORD = r"[A-Z][A-Z0-9_-]+(?:\[[\w-]+\])?\s*"
SIGNATURE = rf'\s*{_KEYWORD}=\s*(?:"[^"]*+"[\s,]*+|[\w-]++\s*+)++;\s*{_KEYWORD}[=(]'
_ENTRY = re.compile(r'\s*+([\w-]++)(?:\[([\w-]++)\])?\s*+(?:\(((?:"[^"]*+"|[^")])*+)\))?\s*+=')
_VALUE = re.compile(r'((?:"[^"]*+"|[^";])*+);')
_TOKEN = re.compile(r'"[^"]*+"|[^\s,;"]++')
_TIME = r"(\d{4})[A-Za-z]?(\d{0,2})"
_PARTS = {"A": 1, "H": 2, "Q": 4, "M": 12}
# Stands for the colon in "parent":"child".
_PARENT_OF = "\x1f"

Keywords = Mapping[tuple[str, str, str], list[str]]
"""The values for a keyword, a language and a variable."""


def stated_encoding(head: bytes) -> str | None:
    if not (found := re.search(rb'CODEPAGE\s*=\s*"([\w-]+)"', head)):
        return None
    try:
        name = codecs.lookup(found[1].decode()).name
        "".encode(name)
    except (LookupError, UnicodeError):
        return None
    return None if name.startswith("utf") else name


def _texts(value: str) -> list[str]:
    """Quoted pieces with no comma between them are one long text."""
    items = re.findall(r'(?:"[^"]*+"\s*+)++', re.sub(r'"\s*:\s*"', _PARENT_OF, value))
    return ["".join(re.findall('"([^"]*)"', item)).strip() for item in items] or [value.strip()]


def _times(value: str) -> list[str]:
    """TLIST has a unit, and then either a range of times inside its brackets or a list after them."""
    found = re.match(r"(?is)\s*TLIST\s*\(\s*([AHQMW])1([^)]*)\)(.*)", value)
    if not found:
        return _texts(value)
    unit, ends = found[1].upper(), [(int(year), int(part or 1)) for year, part in re.findall(_TIME, found[2])]
    times = [(int(year), int(part or 1)) for year, part in re.findall(_TIME, found[3])] or ends
    if len(ends) == 2 and "-" in found[2]:
        years = range(min(ends)[0], max(ends)[0] + 1)
        parts = {year: _PARTS.get(unit) or date(year, 12, 28).isocalendar().week for year in years if year}
        every = [(year, part) for year, count in parts.items() for part in range(1, count + 1)]
        times = sorted((time for time in every if min(ends) <= time <= max(ends)), reverse=ends[0] > ends[1])
    return [f"{year}{unit}{part:0{1 + (unit in 'MW')}}" if unit != "A" else str(year) for year, part in times]


def _parts(text: str, label: str) -> tuple[Keywords, str]:
    keywords: dict[tuple[str, str, str], list[str]] = {}
    at = 0
    while entry := _ENTRY.match(text, at):
        if entry[1].upper() == "DATA":
            return keywords, text[entry.end() :]
        if not (value := _VALUE.match(text, entry.end())):
            break
        keyword = entry[1].upper().replace("_", "-")
        texts = _times(value[1]) if keyword == "TIMEVAL" else _texts(value[1])
        keywords[keyword, entry[2] or "", ",".join(_texts(entry[3] or ""))] = texts
        at = value.end()
    line = text.count("\n", 0, len(text) - len(text[at:].lstrip())) + 1
    raise TfrsqlError(
        f"{label}, line {line} is no PC-Axis keyword, and DATA has not come. Is the download complete?"
    )


def _dimensions(keywords: Keywords, language: str, label: str) -> list[Dimension]:
    def get(keyword: str, variable: str = "") -> list[str]:
        return keywords.get((keyword, language, variable), [])

    found = []
    for name in [*get("STUB"), *get("HEADING")]:
        if not (labels := get("VALUES", name) or get("TIMEVAL", name)):
            raise TfrsqlError(f"{label} has no VALUES for {name}. Download the file again.")
        codes = get("CODES", name)
        keys = codes if len(codes) == len(labels) else labels
        # These keywords may name a category by its code or by its label.
        key_of = dict(zip([*labels, *keys], [*keys, *keys], strict=True))
        pairs = [
            [key_of.get(text, "") for text in item.split(_PARENT_OF)] for item in get("HIERARCHIES", name)
        ]
        total = key_of.get("".join(get("ELIMINATION", name)))
        is_measure = name in get("CONTVARIABLE")
        units = [get("UNITS", text) or get("UNITS") for text in labels] if is_measure else []
        found.append(
            Dimension(
                name,
                labels,
                codes,
                is_time=bool(get("TIMEVAL", name)),
                is_measure=is_measure,
                parts=hierarchy(keys, [pair for pair in pairs if len(pair) == 2], total),
                multiples=[multiple_of(" ".join(unit)) for unit in units],
            )
        )
    return found


def _numbers(tokens: Sequence[str], label: str) -> Figures:
    """In this format a dash is 0, and dots are missing."""
    known = {}
    for token in dict.fromkeys(tokens):
        text = token.strip('"').strip()
        if not re.fullmatch(r"-|\.*|[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?", text):
            raise TfrsqlError(
                f"{label} has {text[:40]!r} among its figures. Correct it, or download the file again."
            )
        known[token] = 0.0 if text == "-" else float(text) if text.strip(".") else np.nan
    return np.array([known[token] for token in tokens], dtype=float)


def _keyed(tokens: Sequence[str], keywords: Keywords, dimensions: Sequence[Dimension], label: str) -> Figures:
    """With KEYS, each row starts with its categories, and rows of zeros are left out."""
    stub = dimensions[: len(keywords.get(("STUB", "", ""), []))]
    places = [
        {
            text: at
            for at, text in enumerate(
                d.codes if keywords.get(("KEYS", "", d.name)) == ["CODES"] else d.labels
            )
        }
        for d in stub
    ]
    figures = np.zeros(
        [len(dimension.labels) for dimension in stub]
        + [cell_count(dimensions, label) // cell_count(stub, label)]
    )
    step, seen = len(stub) + figures.shape[-1], set()
    for start in range(0, len(tokens), step):
        row = tokens[start : start + step]
        place = tuple(known.get(key.strip('"').strip(), -1) for known, key in zip(places, row, strict=False))
        if len(row) < step or -1 in place or place in seen:
            raise TfrsqlError(
                f"{label}: the row {' '.join(row[: len(stub)])} does not fit its keys. Download the file "
                "again."
            )
        seen.add(place)
        figures[place] = _numbers(row[len(stub) :], label)
    return figures.ravel()


def open_pcaxis(reading: Reading, path: Path, head: bytes, label: str) -> Table:
    if path.stat().st_size > MOST_BYTES:
        raise too_large(label, f"over {MOST_BYTES >> 20} MB")
    text = as_utf8(reading, path, head, label, stated_encoding(head)).read_text("utf-8-sig", "replace")
    keywords, data = _parts(text, label)
    dimensions = _dimensions(keywords, "", label)
    count, tokens = cell_count(dimensions, label), _TOKEN.findall(data.rstrip("\x1a\x00 \r\n"))
    is_keyed = any(keyword == "KEYS" for keyword, _, _ in keywords)
    figures = _keyed(tokens, keywords, dimensions, label) if is_keyed else _numbers(tokens, label)
    if len(figures) != count:
        raise TfrsqlError(
            f"{label} has {len(figures):,} figures for {count:,} cells. Is the download complete?"
        )
    if not data.rstrip("\x1a\x00 \t\r\n").endswith(";"):
        if is_keyed:
            raise TfrsqlError(f"{label} does not end with a semicolon. Is the download complete?")
        log.warning("%s does not end with a semicolon, so its last figure may be cut short.", label)
    english = _dimensions(keywords, "en", label)
    if [len(d.labels) for d in english] == [len(d.labels) for d in dimensions]:
        tell(f"{label}: took its names and labels in English")
        dimensions = [
            replace(d, name=e.name, labels=e.labels, multiples=max(d.multiples, e.multiples, key=sum))
            for e, d in zip(english, dimensions, strict=True)
        ]
    title = " ".join(
        text
        for key in (("TITLE", "", ""), ("TITLE", "en", ""), ("UNITS", "", ""))
        for text in keywords.get(key, [])
    )
    table = cube_table(reading, dimensions, figures, label, title)
    if not any(dimension.is_measure for dimension in dimensions):
        units = [" ".join(keywords.get(("UNITS", language, ""), [])) for language in ("", "en")]
        table = in_units(table, "value", None, {unit: multiple_of(unit) for unit in units})
    days = [text for (keyword, _, _), texts in keywords.items() if keyword == "REFPERIOD" for text in texts]
    return replace(table, counted_on=" ".join(days))
