"""The Human Mortality Database's files, which have one layout for women, deaths and rates."""

import re
from dataclasses import replace

from tfrsql.readers.table import Table
from tfrsql.readers.values.lookup import as_text


def from_mortality_database(table: Table) -> Table:
    title = next((note for note in table.notes[:2] if "Last modified" in note), None)
    if not title or not all(column in table for column in ("Year", "Age", "Female", "Male")):
        return table
    if not re.search("(?i)exposure|population", title) or re.search("(?i)cohort [0-9]", title):
        raise table.error(
            f"its title is {title.partition('Last modified')[0].strip(' ,')!r}, so it holds no women by "
            "calendar year. "
            "Give the file Exposures_1x1 or Population."
        )
    if table.is_text("Year") and (
        changed := [text[:4] for text in table.distinct("Year") if text.endswith("+")]
    ):
        table.warn(
            f"the territory changed in {', '.join(changed)}. Took the count for the new one, which the "
            "year before lacks."
        )
        year = as_text("Year")
        table = table.where(f"NOT ends_with({year}, '-')").with_columns({"Year": f"rtrim({year}, '+')"})
    table = table.without(column for column in ("Male", "Total") if not table.reading.is_used(column))
    if "xposure" in title and not table.reading.is_used("Female"):
        table.inform("took Female for exposure")
        table = table.select("* EXCLUDE (Female), Female AS exposure")
    return replace(table, holds="exposure", dimensions=("PopName",))
