"""Our columns under the other names that the input contract lists."""

from collections.abc import Collection, Sequence

from tfrsql.readers.layout.applying import as_guessed
from tfrsql.readers.messages import give_column
from tfrsql.readers.names import OTHER_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table


def candidate(table: Table, ours: str, groups: Sequence[Collection[str]]) -> str | None:
    """The column with a name from the first group that has one."""
    for group in groups:
        found = [column for column in table.free_columns if plain_name(column) in group]
        if len(found) > 1:
            raise table.misshapen(
                f"{' and '.join(found)} could each be {ours}. To choose one, {give_column(ours)}."
            )
        if found:
            return found[0]
    return None


def taking(table: Table, names: dict[str, str]) -> Table:
    """Take columns for ours, given as theirs to ours."""
    return as_guessed(table, columns={ours: theirs for theirs, ours in names.items()}) if names else table


def with_common_names(table: Table, wanted: Sequence[str], sure_only: Sequence[str] = ()) -> Table:
    """For the names in `sure_only`, just the first group of other names counts."""
    names: dict[str, str] = {}
    for ours in wanted:
        groups = OTHER_NAMES[ours][: 1 if ours in sure_only else None]
        if ours not in table and (theirs := candidate(table, ours, groups)):
            names.setdefault(theirs, ours)
    return taking(table, names)
