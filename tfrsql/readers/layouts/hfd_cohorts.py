"""The Human Fertility Database's files by cohort (VH), by age reached (VV) and by month."""

from dataclasses import replace

from tfrsql.quoting import quote_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.numbers import with_numbers

_KEYS = ("Code", "Cohort", "Year", "Age", "ARDY")


def _as_squares(table: Table) -> Table:
    """A cohort lives through an age in two calendar years. Each gets half."""
    figures = [column for column in table.columns if column not in _KEYS]
    table.warn(
        "it is by cohort, so each year is taken as the mean of two cohorts. For exact years, give the RR "
        "file."
    )
    age = f"TRY_CAST(rtrim({as_text('Age')}, '+-') AS INTEGER)"
    halves = with_numbers(table, figures, are_counts=False).select(
        f"*, TRY_CAST(Cohort AS INTEGER) + {age} + unnest([0, 1]) AS Year"
    )
    keys = [key for key in ("Code", "Year", "Age") if key in halves]
    means = [
        f"CASE WHEN count({name}) = 2 THEN avg({name}) END AS {name}" for name in map(quote_name, figures)
    ]
    squares = halves.select(", ".join([*keys, *means]), "GROUP BY ALL")
    return squares.select(
        "*", f"QUALIFY count({quote_name(figures[0])}) OVER (PARTITION BY {', '.join(keys[:-1])}) > 0"
    )


def _by_age_reached(table: Table) -> Table:
    if "Exposure" in table:
        raise table.error("its women are by the age reached during the year. Give exposRR, by completed age.")
    if not table.reading.read.age_reached:
        raise table.error("ARDY is the age reached during the year. Give --age-reached.", ["--age-reached"])
    return table.renamed({"ARDY": "Age"}).without(["Cohort"])


def from_fertility_database(table: Table) -> Table:
    if all(column in table for column in ("Year", "Month", "Births", "LDB")) and not table.find("age"):
        raise table.error(
            "it has births by month, without the mother's age that every index needs. Give birthsRR or "
            "birthsRRbo."
        )
    if "Cohort" not in table or not any("Last modified" in note for note in table.notes[:3]):
        return table
    if "ARDY" not in table and ("Year" in table or "Age" not in table):
        return table
    if not any(column in table for column in ("Total", "ASFR", "Exposure")):
        raise table.error("it holds no births, rates or exposure. Give a file named births, asfr or expos.")
    table = _by_age_reached(table) if "ARDY" in table else _as_squares(table)
    holds = "births" if "Total" in table else "rate" if "ASFR" in table else "exposure"
    return replace(table, holds=holds, dimensions=("Code",))
