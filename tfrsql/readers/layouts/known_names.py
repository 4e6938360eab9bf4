"""The columns of a kind of file whose names never change."""

from collections.abc import Mapping
from dataclasses import replace

from tfrsql.quoting import quote_name
from tfrsql.readers.table import Table

Names = Mapping[str, str]
"""For each of our columns, the file's names for it. The first that it has is taken."""


def first_found(table: Table, names: str) -> str | None:
    return next(filter(None, map(table.find, names.split())), None)


def is_of(table: Table, names: Names, *ours: str) -> bool:
    return all(first_found(table, names[name]) for name in ours)


def with_names(table: Table, names: Names, source: str) -> Table:
    """Copies, so that the caller's strata and conditions still find the file's own columns."""
    found = {
        ours: theirs for ours in names if not table.find(ours) and (theirs := first_found(table, names[ours]))
    }
    if found:
        table.inform(
            f"as in {source}, took " + ", ".join(f"{theirs} for {ours}" for ours, theirs in found.items())
        )
    table = table.with_columns({ours: quote_name(theirs) for ours, theirs in found.items()}).tracing(found)
    return replace(table, spent=table.spent | set(found.values()))


def whole(column: str) -> str:
    return f"TRY_CAST({quote_name(column)} AS BIGINT)"
