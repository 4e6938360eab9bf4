"""Finds the stored layouts that a table is known by, and fits them to its columns."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from tfrsql.readers.expressions import mentioned, problem_with
from tfrsql.readers.layout.keys import KEYS, Layout
from tfrsql.readers.names import FIGURE_NAMES, OTHER_NAMES, all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.ways_in import spelled

Entry = Mapping[str, Any]


@cache
def _entries() -> list[Entry]:
    return list(tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))["layouts"])


def _named(table: Table, pattern: str) -> list[str]:
    return [column for column in table.columns if re.fullmatch(pattern, column, re.IGNORECASE)]


def _is_set(table: Table, ours: str, by_the_file: bool = True) -> bool:
    """By the caller, or by a column that has our name. Counts need no weight."""
    names = all_names("births", "rate") | FIGURE_NAMES if ours == "weight" else frozenset()
    names |= all_names(ours) if ours == "birth_order" else {ours}
    given = {*table.reading.set_names, *(table.reading.stated.columns or ())}
    return ours in given or (by_the_file and any(plain_name(column) in names for column in table.columns))


def _is_known_by(table: Table, entry: Entry) -> bool:
    return (
        table.reading.kind in entry.get("tables", [table.reading.kind])
        and all(_named(table, pattern) for pattern in entry["has"])
        and not any(_is_set(table, ours) for ours in entry.get("lacks", ()))
        and bool(re.search(entry.get("says", ""), "\n".join(table.notes)))
        and ("has_rows" not in entry or table.where(entry["has_rows"]).has_rows())
    )


def _first_fitting(table: Table, ours: str, choices: Sequence[str]) -> str | None:
    for choice in choices:
        if choice.startswith("^"):
            found = _named(table, choice)
            choice = found[0] if len(found) == 1 else ""
        if choice and not problem_with(table, choice):
            is_stratum = ours in OTHER_NAMES and any(map(table.reading.is_named, mentioned(table, choice)))
            return None if is_stratum else table.find(choice) or choice
    return None


def _fitted(table: Table, entry: Entry) -> Layout:
    keys = {name: value for name, value in entry.items() if name in KEYS}
    for name in keys.keys() & {"drop", "separate", "use"}:
        keys[name] = [column for pattern in keys[name] for column in _named(table, pattern)] or None
    keys["where"] = [text for text in keys.get("where", ()) if not problem_with(table, text)] or None
    keys["columns"] = {
        ours: theirs
        for ours, choices in keys.get("columns", {}).items()
        if not _is_set(table, ours, ours not in entry.get("replaces", ()))
        and (theirs := _first_fitting(table, ours, choices))
    }
    return Layout(**keys, source=f"The stored layout for {entry['name']}")


def stored_layout(table: Table) -> Layout:
    layout = Layout()
    for entry in (entry for entry in _entries() if _is_known_by(table, entry)):
        if "refuse" in entry:
            raise table.error(spelled(entry["refuse"]))
        if "warn" in entry:
            table.warn(entry["warn"])
        layout = _fitted(table, entry).under(layout) if layout.source else _fitted(table, entry)
    if layout.source:
        table.inform(f"read by {layout.source[0].lower()}{layout.source[1:]}")
    return layout


def has_its_women(births: Table) -> bool:
    """Whether the file is known to hold the population too."""
    return any(entry.get("has_women") and _is_known_by(births, entry) for entry in _entries())
