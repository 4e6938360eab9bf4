"""Headers with several keys, as "2020 Females", or with a key among words that we do not know."""

from collections.abc import Mapping, Sequence

from tfrsql.readers.layouts.column_labels import columns_for_each, key_in, query_left_out
from tfrsql.readers.layouts.series import age_inside
from tfrsql.readers.mapping import free_columns
from tfrsql.readers.messages import listing
from tfrsql.readers.table import Table
from tfrsql.readers.values.headings import year_and_sex
from tfrsql.readers.values.markers import is_total

_WORDS = ""
"""In place of a key, for the rest of a header."""
_NO_PART = ("Total", "Unknown")


def _keys_in(header: str, lacking: Sequence[str]) -> dict[str, str]:
    keys, rest = year_and_sex(header)
    for key in lacking:
        if key != "year" and (label := key_in(rest, key)):
            return {**keys, key: label}
        if key == "age" and (parts := age_inside(rest)):
            return {**keys, key: parts[1], _WORDS: f"{parts[0]}...{parts[2]}"}
    return {**keys, _WORDS: rest}


def _with_totals(keys: Mapping[str, str], names: Sequence[str]) -> Mapping[str, str]:
    """Among the sexes, a total is both. Among ages or orders it is all of them."""
    if is_total(keys.get(_WORDS, "")) or "Total" in keys.values():
        return {name: keys.get(name, "Total") for name in names}
    return keys


def _are_one_kind(headers: Sequence[Mapping[str, str]], names: Sequence[str]) -> bool:
    """Whether each header has every key, no two have the same, and their other words agree."""
    labels = {tuple(keys.get(name) for name in names) for keys in headers}
    words = {keys.get(_WORDS, "") for keys in headers if not set(_NO_PART) & set(keys.values())}
    return len(words) <= 1 and len(labels) == len(headers) and not any(None in row for row in labels)


def compound_columns(table: Table, order_key: str) -> dict[str, dict[str, str]]:
    """For each key, its label in each such column. Empty if the table has none."""
    lacking = [key for key in ("year", "age", order_key) if key not in table]
    if not lacking or (main := lacking[0]) == order_key:
        return {}
    found = {column: keys for column in free_columns(table) if main in (keys := _keys_in(column, lacking))}
    if len({keys[main] for keys in found.values()} - set(_NO_PART)) < (1 if main == "year" else 2):
        return {}
    parts = (
        key
        for keys in found.values()
        for key, label in keys.items()
        if key != _WORDS and label not in _NO_PART
    )
    names = [key for key in dict.fromkeys(parts) if key not in table]
    plain = [keys for keys in found.values() if keys == {main: keys[main], _WORDS: ""}]
    has_one_key = names == [main] or len(plain) > len(found) / 2
    # Bare numbers that are no series were passed by for a reason.
    if has_one_key and (len(found) < 2 or any(map(str.isdecimal, found)) or columns_for_each(table, main)):
        return {}
    headers = {column: _with_totals(keys, names) for column, keys in found.items()}
    if not _are_one_kind(list(headers.values()), names):
        raise table.error(
            f"the columns {listing(found, 12)} hold more than one kind of figure by {main}. Keep one kind "
            "in the table."
        )
    query_left_out(table, main, found)
    return {name: {column: keys[name] for column, keys in headers.items()} for name in names}
