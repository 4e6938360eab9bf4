"""The Human Mortality Database's files, which have one layout for women, deaths and rates."""

import re
from dataclasses import replace

from tfrsql.readers.table import Table
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.numbers import with_numbers

OLD_TERRITORY = "tfr__old_territory"
"""On the day of a change, the women of the territory that ends."""


def _with_one_count_a_year(table: Table, changed: list[str], sex: str) -> Table:
    """The count for 2020- ends the year 2019, and that for 2020+ starts 2020."""
    year = as_text("Year")
    if table.reading.read.january_first and not table.reading.mapped - {sex.lower()}:
        table = with_numbers(table, [sex])
        keys = [f"left({year}, 4)", *(key for key in ("Age", "PopName") if key in table)]
        old = f"max({sex}) FILTER (ends_with({year}, '-')) OVER (PARTITION BY {', '.join(keys)})"
        table = table.with_columns({OLD_TERRITORY: f"CAST({old} AS DOUBLE)"})
    else:
        table.warn(
            f"the territory changed in {', '.join(changed)}. Took the count for the new one, which the "
            "year before lacks."
        )
    return table.where(f"NOT ends_with({year}, '-')").with_columns({"Year": f"rtrim({year}, '+')"})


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
    sex, other = ("Male", "Female") if "men" in table.reading.roles else ("Female", "Male")
    if table.is_text("Year") and (
        changed := [text[:4] for text in table.distinct("Year") if text.endswith("+")]
    ):
        table = _with_one_count_a_year(table, changed, sex)
    table = table.without(column for column in (other, "Total") if not table.reading.is_used(column))
    if "xposure" in title and not table.reading.is_used(sex):
        table.inform(f"took {sex} for exposure")
        table = table.select(f"* EXCLUDE ({sex}), {sex} AS exposure")
    day = "mean population" if "xposure" in title else "1 January"
    return replace(table, holds="exposure", dimensions=("PopName",), counted_on=day)
