"""The Human Fertility Database's files by cohort (VH), by age reached (VV) and by month."""

from collections.abc import Mapping
from dataclasses import replace

from tfrsql.quoting import quote_name
from tfrsql.readers.messages import option
from tfrsql.readers.table import Table
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.numbers import with_numbers

_KEYS = ("Code", "Cohort", "Year", "Age", "ARDY")
_YEAR = f"TRY_CAST(Cohort AS INTEGER) + TRY_CAST(rtrim({as_text('Age')}, '+-') AS INTEGER)"


def _in_seen_years(table: Table, figure: str) -> Table:
    years = ", ".join(key for key in ("Code", "Year") if key in table)
    return table.select("*", f"QUALIFY count({quote_name(figure)}) OVER (PARTITION BY {years}) > 0")


def _as_cohorts(table: Table) -> Table:
    """For the cohorts' own figures, each age stays whole, under the year in which it begins."""
    figures = [column for column in table.columns if column not in _KEYS]
    table = with_numbers(table, figures, are_counts=False).with_columns({"Year": _YEAR})
    return replace(_in_seen_years(table.without(["Cohort"]), figures[0]), is_by_cohort=True)


def are_by_cohort(tables: Mapping[str, Table]) -> bool:
    others = [table for table in tables.values() if not table.is_by_cohort]
    if 0 < len(others) < len(tables):
        raise others[0].error("it is by year, but the other table is by cohort. Give two VH or two RR files.")
    return len(others) < len(tables)


def _as_squares(table: Table) -> Table:
    """A cohort lives through an age in two calendar years. Each gets half."""
    figures = [column for column in table.columns if column not in _KEYS]
    table.warn(
        "it is by cohort, so each year is taken as the mean of two cohorts. For exact years, give the RR "
        "file."
    )
    halves = with_numbers(table, figures, are_counts=False).select(f"*, {_YEAR} + unnest([0, 1]) AS Year")
    keys = [key for key in ("Code", "Year", "Age") if key in halves]
    means = [
        f"CASE WHEN count({name}) = 2 THEN avg({name}) END AS {name}" for name in map(quote_name, figures)
    ]
    return _in_seen_years(halves.select(", ".join([*keys, *means]), "GROUP BY ALL"), figures[0])


def _by_age_reached(table: Table) -> Table:
    if "Exposure" in table:
        raise table.error("its women are by the age reached during the year. Give exposRR, by completed age.")
    if not table.reading.read.age_reached:
        raise table.error(
            f"ARDY is the age reached during the year. Give {option('age_reached')}.", ["--age-reached"]
        )
    return table.renamed({"ARDY": "Age"}).without(["Cohort"])


def from_fertility_database(table: Table) -> Table:
    is_monthly = all(column in table for column in ("Year", "Month", "Births", "LDB")) and not table.find(
        "age"
    )
    if is_monthly and "totals" not in table.reading.roles:
        raise table.error(
            "it has births by month, without the mother's age that every index needs. Give birthsRR or "
            "birthsRRbo. The job monthly takes this file beside them."
        )
    if "Cohort" not in table or not any("Last modified" in note for note in table.notes[:3]):
        return table
    if "ARDY" not in table and ("Year" in table or "Age" not in table):
        return table
    if not any(column in table for column in ("Total", "ASFR", "Exposure")):
        raise table.error("it holds no births, rates or exposure. Give a file named births, asfr or expos.")
    by_cohort = _as_cohorts if "forecast" in table.reading.options else _as_squares
    table = _by_age_reached(table) if "ARDY" in table else by_cohort(table)
    holds = "births" if "Total" in table else "rate" if "ASFR" in table else "exposure"
    return replace(table, holds=holds, dimensions=("Code",))
