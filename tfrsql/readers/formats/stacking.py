"""The tables of several files as one."""

from collections.abc import Sequence
from dataclasses import replace

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.messages import listing
from tfrsql.readers.names import KNOWN_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table


def _with_names_of(first: Table, part: Table) -> Table:
    own = [part.find(name) for name in first.columns]
    if None in own or len(set(own)) != len(part.columns):
        raise TfrsqlError(
            f"{part.label} has the columns {listing(part.columns)}, but {first.label} has "
            f"{listing(first.columns)}. Files that are read together need the same columns."
        )
    return part.renamed({str(old): new for old, new in zip(own, first.columns, strict=True)})


def _union(selects: Sequence[str]) -> str:
    """Balanced, because a chain of a thousand unions is too deep for the parser."""
    half = len(selects) // 2
    return f"({_union(selects[:half])}) UNION ALL ({_union(selects[half:])})" if half else selects[0]


def _shared_labels(parts: Sequence[Table]) -> dict[str, dict[str, str]]:
    """The value labels of all parts. A code must mean one thing in the columns that are used."""
    shared: dict[str, dict[str, str]] = {}
    for part in parts:
        for column, labels in part.value_labels.items():
            for code, text in labels.items():
                if shared.setdefault(column, {}).setdefault(code, text) != text and _is_used(part, column):
                    raise TfrsqlError(
                        f"{part.label} labels the code {code} of {column} {text!r}, but another file "
                        f"has {shared[column][code]!r}. Give the files the same codes."
                    )
    return shared


def _is_used(part: Table, column: str) -> bool:
    name = plain_name(column)
    return name in KNOWN_NAMES | part.reading.mapped or part.reading.is_named(column)


def stacked(parts: Sequence[Table], label: str) -> Table:
    """A column that is text in any part becomes text in all, and is converted later as a whole."""
    first = parts[0]
    parts = [_with_names_of(first, part) for part in parts]
    value_labels = _shared_labels(parts)
    items = ", ".join(
        f"CAST({quote_name(name)} AS VARCHAR) AS {quote_name(name)}"
        if any(part.is_text(name) for part in parts)
        else quote_name(name)
        for name in first.columns
    )

    def locate(column: str, value: str) -> str | None:
        places = ((part, part.locate(column, value)) for part in parts if part.locate)
        return next((f"{place} of {part.label}" for part, place in places if place), None)

    sql = _union([part.select(items).sql for part in parts])
    return replace(
        first,
        sql=sql,
        label=label,
        locate=locate,
        value_labels=value_labels,
        zoneless=tuple(column for part in parts for column in part.zoneless),
        is_small=all(part.is_small for part in parts),
    )
