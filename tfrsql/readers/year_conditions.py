"""Where counts on 1 January are to be averaged, a condition on years chooses among the means."""

import duckdb

from tfrsql.quoting import quote_name
from tfrsql.readers.count_day import is_of_december
from tfrsql.readers.table import Table

_YEARS = "range(1000, 3000)"


def is_to_be_averaged(role: str, table: Table) -> bool:
    """Births may have their women beside them."""
    holders = {"population", "men"}.intersection(table.reading.roles) or {"population", "births"}
    return table.reading.read.january_first and role in holders


def years_meeting(table: Table, condition: str, column: str) -> list[int] | None:
    """None unless the condition is about this column alone, and takes it for a number."""
    years = table.with_sql(f"SELECT range AS {quote_name(column)} FROM {_YEARS}")
    try:
        return [year for (year,) in years.where(f"({condition}\n)").rows("*")] or None
    except duckdb.Error:
        return None


def among_years(column: str, years: list[int], *steps: int) -> str:
    """SQL for a row of these years, or of one that lies so many years after any of them."""
    listed = sorted({year + step for year in years for step in (0, *steps)})
    return f"list_contains({listed}, {quote_name(column)})"


def step_to_other_count(women: Table) -> int:
    return -1 if is_of_december(women) else 1
