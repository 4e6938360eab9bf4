"""Signs that a table with no births or rates is not a registry with a row for each birth."""

from tfrsql.quoting import quote_name
from tfrsql.readers.mapping import column_flags, free_columns
from tfrsql.readers.messages import listing
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import FEW_ROWS, Table
from tfrsql.readers.values.keys import KEYS

_ONE_BIRTH_EACH = ["--column", "weight=1"]


def refuse_women_as_births(table: Table) -> None:
    women = [c for c in free_columns(table) if plain_name(c) in ("exposure", "women", "population")]
    if women and table.is_number(women[0]):
        raise table.error(
            f"it has {women[0]} but no column births or rate, so it holds women, not births. Give the births "
            "first, or --column births=COLUMN. If each row is one birth, give --column weight=1."
        )


def refuse_row_numbers(table: Table, column: str) -> None:
    """A column called n or number may count births, or number them."""
    name = quote_name(column)
    # The start of a large table may hold any of its numbers.
    has_no_gaps = f"(max({name}) - min({name}) + 1 = count(*) OR count(*) = {FEW_ROWS})"
    is_run = (
        f"count(*) >= 10 AND count(DISTINCT {name}) = count(*) AND bool_and({name} % 1 = 0) AND {has_no_gaps}"
    )
    if table.start().rows(is_run)[0][0]:
        raise table.error(
            f"{column} numbers the rows, and so may not count births. If each row is one birth, give "
            f"--column weight=1. Otherwise give --column births={column}.",
            _ONE_BIRTH_EACH,
            *column_flags(table, "births", [column]),
        )


def refuse_counts_as_registry(table: Table) -> None:
    """A registry has most births at one age. A table of counts has as many rows at many."""
    if "weight" in table or "birth_date" in table:
        return
    spare = [c for c in free_columns(table) if c not in (*KEYS, "age_width")]
    if not table.is_small and not any(table.is_number(c) or table.is_text(c) for c in spare):
        return
    sizes = table.start().select("age, count(*) AS size", "WHERE age IS NOT NULL GROUP BY age")
    alike = sizes.select("size, count(*) AS ages, bool_and(age % 5 = 0) AS in_fives", "GROUP BY size")
    is_even = (
        "sum(ages) >= 6 AND max(ages) >= 0.9 * sum(ages) AND (sum(size * ages) >= 20 OR bool_and(in_fives))"
    )
    # Without its empty cells, a table is full only at the common ages.
    has_plateau = "arg_max(ages, size) >= CASE WHEN max(size) >= 10 THEN 4 WHEN max(size) > 1 THEN 10 END"
    if alike.rows(f"({is_even}) OR {has_plateau}")[0][0]:
        raise table.error(
            "many ages have as many rows, as in a table of counts, but there is no column births or rate. "
            f"The columns are {listing(map(table.origin, table.columns))}. Give --column births=COLUMN, "
            "or --column weight=1 if each row is one birth.",
            *column_flags(table, "births", [column for column in spare if table.is_number(column)]),
            _ONE_BIRTH_EACH,
        )
    table.inform("took each row for one birth. If a column counts them, give --column births=COLUMN.")


def warn_of_birth_weights(table: Table) -> None:
    is_grams = "avg(weight) BETWEEN 2800 AND 3700 AND stddev(weight) BETWEEN 250 AND 900"
    if table.is_small and "weight" in table and "weight" not in table.spent and table.rows(is_grams)[0][0]:
        table.warn(
            "each row counts as `weight` births. If that is the child's weight, give --column weight=1."
        )
