"""The tables of several files as one."""

from collections.abc import Sequence
from dataclasses import replace

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.messages import listing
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


def stacked(parts: Sequence[Table], label: str) -> Table:
    """A column that is text in any part becomes text in all, and is converted later as a whole."""
    first = parts[0]
    parts = [_with_names_of(first, part) for part in parts]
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
    return replace(first, sql=sql, label=label, locate=locate, is_small=all(part.is_small for part in parts))
