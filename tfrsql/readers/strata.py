"""Makes the tables of one call agree in how they spell a stratum or a woman's id."""

import unicodedata
from collections.abc import Iterable, Mapping

from tfrsql.readers.messages import give_column, listing, option
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import with_value_labels
from tfrsql.readers.values.lookup import as_text, lookup


def _with_codes_of(table: Table, column: str, coded: Table) -> Table:
    """A spreadsheet turns the code 01 into 1. It gets its zero back from the table that kept it."""
    codes = [code for code in coded.distinct(column) if code.isdecimal()]
    by_number = {str(int(code)): code for code in codes}
    text = f"regexp_replace({as_text(column)}, '[.]0$', '')"
    if len(by_number) == len(codes) and (padded := {n: code for n, code in by_number.items() if n != code}):
        table.inform(f"gave {column} the leading zeros that it has in {coded.label}")
        text = f"coalesce({lookup(text, padded, 'VARCHAR')}, {text})"
    return table.with_columns({column: text})


def _warn_of_near_twins(tables: Iterable[Table], column: str) -> None:
    seen: dict[str, str] = {}
    for table in tables:
        for value in table.distinct(column) if table.is_small and table.is_text(column) else ():
            plain = " ".join(unicodedata.normalize("NFKC", value).casefold().split()).rstrip(".")
            if seen.setdefault(plain, value) != value:
                table.warn(
                    f"{seen[plain]!r} and {value!r} in {column} are taken as two areas or groups. "
                    "Are they meant as one?"
                )
                return


def _with_leading_zeros(having: Mapping[str, Table], column: str) -> dict[str, Table]:
    coded = next((table for table in having.values() if table.is_text(column)), None)
    return {
        role: _with_codes_of(table, column, coded) if coded and table.is_number(column) else table
        for role, table in having.items()
    }


def with_matching_codes(tables: Mapping[str, Table], column: str) -> dict[str, Table]:
    having = {role: table for role, table in tables.items() if column in table}
    if all(table.is_text(column) or table.value_labels.get(column) for table in having.values()):
        having = {role: with_value_labels(table, column) for role, table in having.items()}
    having = _with_leading_zeros(having, column)
    _warn_of_near_twins(having.values(), column)
    return {**tables, **having}


def with_matching_ids(tables: Mapping[str, Table]) -> dict[str, Table]:
    """So that the birth of woman 7 finds woman 007."""
    matched = dict(tables)
    for column in ("woman_id", "caseid") if "women" in tables else ():
        matched |= _with_leading_zeros({role: t for role, t in matched.items() if column in t}, column)
    return matched


def require_strata(reading: Reading, tables: Mapping[str, Table]) -> None:
    """The job says what is wrong with a stratum that only some tables have."""
    for name in reading.by:
        if tables and not any(name in table for table in tables.values()) and "women" not in tables:
            first = next(iter(tables.values()))
            raise first.misshapen(
                f"there is no column {name!r}. The columns are {listing(map(first.origin, first.columns))}. "
                f"Check the spelling in {option('by')}, or {give_column(name)}."
            )
