"""JSON-stat, versions 1 and 2."""

import json
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from tfrsql.errors import TfrsqlError
from tfrsql.readers.declarations import multiple_of
from tfrsql.readers.formats.cube import (
    MOST_BYTES,
    Dimension,
    Figures,
    cell_count,
    cube_table,
    hierarchy,
    too_large,
)
from tfrsql.readers.formats.sdmx import with_dataset
from tfrsql.readers.messages import listing
from tfrsql.readers.names import KNOWN_NAMES
from tfrsql.readers.reading import Reading
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.markers import is_label, is_missing

MOST_DEPTH = 50
_SIGN = re.compile(rb'"class"\s*:\s*"(dataset|collection)"|"category"\s*:\s*\{\s*"(index|label)"')
_END_BYTES = 1 << 20


def is_jsonstat(path: Path) -> bool:
    """The figures may come before the dimensions, so both ends are looked at."""
    with path.open("rb") as file:
        start = file.read(_END_BYTES)
        file.seek(max(path.stat().st_size - _END_BYTES, 0))
        return bool(re.match(rb"\s*\{", start) and _SIGN.search(start + file.read()))


def _loaded(path: Path, label: str) -> Any:
    if path.stat().st_size > MOST_BYTES:
        raise too_large(label, f"over {MOST_BYTES >> 20} MB")
    text = path.read_bytes()
    brackets = np.frombuffer(re.sub(rb'"(?:[^"\\]++|\\.)*+"?|[^][{}"]++', b"", text), np.uint8)
    if (
        np.where(np.isin(brackets, list(b"[{")), np.int8(1), np.int8(-1))
        .cumsum(dtype=np.int32)
        .max(initial=0)
        > MOST_DEPTH
    ):
        raise too_large(label, f"over {MOST_DEPTH} levels of nesting")
    try:
        return json.loads(text)
    except ValueError as error:
        raise TfrsqlError(f"{label} is not whole JSON: {error}. Is the download complete?") from error


def _dataset(content: Any, wanted: str | None, label: str) -> Any:
    """Version 1 has its datasets under names, and a collection of version 2 in a list."""
    if "dimension" in content:
        return content
    items = content.get("link", {}).get("item") if content.get("class") == "collection" else None
    named = {item.get("label", str(at)): item for at, item in enumerate(items, 1)} if items else content
    found = {name: item for name, item in named.items() if isinstance(item, dict) and "dimension" in item}
    if not found:
        raise KeyError("dimension")
    if len(chosen := [name for name in found if wanted in (None, name)]) != 1:
        raise TfrsqlError(f"{label} holds the datasets {listing(found)}. Name one, as in FILE:NAME.")
    return found[chosen[0]]


def _multiple(unit: Any) -> int:
    """The multiplier is a power of ten. PxWeb has the unit's words in `base`."""
    if isinstance(power := unit.get("multiplier"), int) and 0 < power <= 9:
        return int(10**power)
    return max(multiple_of(str(unit.get(key, ""))) for key in ("label", "base"))


def _dimension(name: str, about: Any, roles: Any, as_codes: bool) -> Dimension:
    category = about["category"]
    labels = category.get("label") or {}
    index = category.get("index") or list(labels)
    codes = sorted(index, key=index.__getitem__) if isinstance(index, dict) else list(index)
    if isinstance(index, dict) and sorted(index.values()) != list(range(len(index))):
        raise ValueError(f"the index of {name} has gaps")
    texts = {code: str(code if as_codes else labels.get(code, code)).strip() for code in codes}
    pairs = [(parent, child) for parent, listed in (category.get("child") or {}).items() for child in listed]
    units = category.get("unit") or {}
    # An id such as Tid or C02076V02508 is for programs, unless we know it.
    is_named = as_codes or plain_name(name) in KNOWN_NAMES | {"contents_code", "statistic"}
    return Dimension(
        name if is_named else about.get("label") or name,
        [texts[code] for code in codes],
        codes,
        is_time=name in (roles.get("time") or ()),
        is_measure=name in (roles.get("metric") or ()),
        parts=hierarchy(codes, pairs, (about.get("extension") or {}).get("eliminationValueCode")),
        multiples=[_multiple(units.get(code) or {}) for code in codes],
    )


def _with_status(figures: Figures, dataset: Any) -> Figures:
    """A status may say, by its label or as PxWeb's dash and dots do, that a null is 0 or a 0 is missing."""
    labels = ((dataset.get("extension") or {}).get("status") or {}).get("label") or {}
    status = dataset.get("status") or {}
    if isinstance(status, str) or (isinstance(status, list) and len(status) == 1):
        status = [status if isinstance(status, str) else status[0]] * len(figures)
    for place, code in enumerate(status) if isinstance(status, list) else status.items():
        if code and 0 <= (at := int(place)) < len(figures):
            meaning = str(labels.get(code) or {"-": "nil"}.get(code, code))
            if is_label("nil", meaning):
                figures[at] = np.nan_to_num(figures[at])
            elif figures[at] == 0 and is_missing(meaning) and not re.fullmatch("[a-z]", meaning):
                figures[at] = np.nan
    return figures


def _day_of_count(dimensions: Any) -> str:
    """PxWeb has one for each measure."""
    periods = [(about.get("extension") or {}).get("refperiod") or {} for about in dimensions]
    return " ".join(str(text) for period in periods if isinstance(period, dict) for text in period.values())


def _figures(values: Any, count: int) -> Figures:
    if isinstance(values, list) and len(values) != count:
        raise ValueError(f"it has {len(values):,} figures for {count:,} cells")
    figures = np.full(count, np.nan)
    for place, value in enumerate(values) if isinstance(values, list) else values.items():
        if not 0 <= int(place) < count or isinstance(value, bool):
            raise ValueError(f"it has {value!r} at place {place}")
        if value is not None and not (isinstance(value, str) and is_missing(value)):
            figures[int(place)] = float(value)
    return figures


def open_jsonstat(reading: Reading, path: Path, wanted: str | None, label: str) -> Table:
    try:
        dataset = _dataset(_loaded(path, label), wanted, label)
        about = dataset["dimension"]
        layout = dataset if "id" in dataset and "size" in dataset else about
        # Eurostat's codes are those of its other downloads.
        is_eurostat = dataset.get("source") in ("ESTAT", "Eurostat")
        dimensions = [
            _dimension(name, about[name], layout.get("role") or {}, is_eurostat) for name in layout["id"]
        ]
        if [len(dimension.labels) for dimension in dimensions] != [int(size) for size in layout["size"]]:
            raise ValueError("its sizes are not those of its dimensions")
        figures = _with_status(_figures(dataset["value"], cell_count(dimensions, label)), dataset)
        table = cube_table(reading, dimensions, figures, label, str(dataset.get("label", "")))
        table = replace(table, counted_on=_day_of_count(about[name] for name in layout["id"]))
        return with_dataset(table, str(dataset.get("extension", {}).get("id", ""))) if is_eurostat else table
    except (KeyError, TypeError, AttributeError, ValueError, OverflowError) as error:
        reason = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise TfrsqlError(
            f"{label} is not valid JSON-stat: {reason}. Download it again, or as CSV."
        ) from error
