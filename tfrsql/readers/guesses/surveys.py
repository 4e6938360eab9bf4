"""A survey's columns for each birth, such as birth_1 and birth_2."""

import re

from tfrsql.readers.layout.applying import as_guessed
from tfrsql.readers.names import all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.lookup import as_text

_BIRTH_DATES = all_names("birth_date") | set(
    ["birth", "born", "child", "child_born", "child_birth", "dob_child", "birth_cmc", "cmc", "kiddobcmc"]
)


def with_numbered_births(table: Table) -> Table:
    if "births" in table.reading.roles or table.find("b3_01") or table.reading.layout.wide is not None:
        return table
    parts = [found for column in table.free_columns if (found := re.fullmatch(r"(\D+)(\d\d?)(\D*)", column))]
    parts = [found for found in parts if plain_name(f"{found[1]} {found[3]}") in _BIRTH_DATES]
    numbers = {int(found[2]): found[0] for found in parts}
    if 1 not in numbers or len(numbers) < len(parts):
        return table
    # Years, ages and answers of yes or no are no century-month codes.
    codes = f"nullif(nullif(TRY_CAST({as_text(numbers[1])} AS DOUBLE), 0), 9999)"
    ((middle,),) = table.start().rows(f"median({codes})")
    if middle is not None and not 300 < middle < 1800:
        return table
    return as_guessed(table, wide=sorted({f"{found[1]}{{birth}}{found[3]}" for found in parts}))
