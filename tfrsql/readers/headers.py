"""Takes common headers for our columns, and says what is missing."""

from collections.abc import Sequence

from tfrsql.readers.messages import listing
from tfrsql.readers.names import OTHER_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table


def free_columns(table: Table) -> list[str]:
    """Those that the caller has neither mapped nor named as strata."""
    return [c for c in table.columns if c not in table.spent and not table.reading.is_named(c)]


def candidate(table: Table, ours: str, groups: Sequence[str]) -> str | None:
    """The column with a name from the first group that has one."""
    for group in groups:
        found = [column for column in free_columns(table) if plain_name(column) in group.split()]
        if len(found) > 1:
            raise table.error(
                f"{' and '.join(found)} could each be {ours}. Choose one, as in --column {ours}={found[0]}."
            )
        if found:
            return found[0]
    return None


def taking(table: Table, names: dict[str, str]) -> Table:
    """Rename columns, given as theirs to ours, and say so."""
    if names:
        table.inform("took " + ", ".join(f"{theirs} for {ours}" for theirs, ours in names.items()))
    return table.renamed(names)


def with_common_names(table: Table, wanted: Sequence[str], sure_only: Sequence[str] = ()) -> Table:
    """For the names in `sure_only`, just the first group of other names counts."""
    names: dict[str, str] = {}
    for ours in wanted:
        groups = OTHER_NAMES[ours][: 1 if ours in sure_only else None]
        if ours not in table and (theirs := candidate(table, ours, groups)):
            names.setdefault(theirs, ours)
    return taking(table, names)


def require(table: Table, *names: str) -> None:
    for name in names:
        if name not in table:
            raise table.error(
                f"there is no column {name}. The columns are {listing(map(table.origin, table.columns))}. "
                f"Name the one that holds it with --column {name}=COLUMN."
            )
