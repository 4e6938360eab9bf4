"""Exports of CDC WONDER: a column of notes, and each variable as a label and as a code."""

import re

from tfrsql.readers.mapping import taking
from tfrsql.readers.table import Table

_OURS = {
    r"Age of Mother( \d+)?|Mother's Single Year of Age|(Single|Five|Ten)-Year Age(s| Groups)": "age",
    r"Live Birth Order": "birth_order",
    r"Yearly July 1st Estimates": "year",
}


def from_wonder(table: Table) -> Table:
    coded = [column for column in table.columns if f"{column} Code" in table]
    if "Notes" not in table or not coded:
        return table
    if any(re.search(r"(?i)suppressed.*are hidden", note) for note in table.notes):
        table.warn(
            "the export hides suppressed rows, so sums are too low. Export with Show Suppressed Values."
        )
    marked = table.where("\"Notes\" = 'Total'")
    if marked.has_rows():
        table.inform("left out the total rows, where Notes is 'Total'")
    table = table.where("\"Notes\" IS DISTINCT FROM 'Total'")
    # The codes mislead: that of "Under 15 years" is 15.
    names = {c: ours for c in coded for pattern, ours in _OURS.items() if re.fullmatch(pattern, c)}
    return taking(table, names) if len(set(names.values())) == len(names) else table
