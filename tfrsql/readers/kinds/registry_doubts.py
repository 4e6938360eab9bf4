"""Signs that a table with no births or rates is not a registry with a row for each birth."""

from tfrsql.readers.headers import free_columns
from tfrsql.readers.messages import listing
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table


def refuse_women_as_births(table: Table) -> None:
    women = [c for c in free_columns(table) if plain_name(c) in ("exposure", "women", "population")]
    if women and table.is_number(women[0]):
        raise table.error(
            f"it has {women[0]} but no column births or rate, so it holds women, not births. Give the births "
            "first, or --column births=COLUMN. If each row is one birth, give --column weight=1."
        )


def refuse_counts_as_registry(table: Table) -> None:
    """A registry has more births at some ages than at others. A table of counts has a row for each."""
    if table.is_small and "weight" not in table and "birth_date" not in table:
        sizes = table.select("age, count(*) AS size", "WHERE age IS NOT NULL GROUP BY age")
        alike = sizes.select("size, count(*) AS ages, bool_and(age % 5 = 0) AS in_fives", "GROUP BY size")
        is_even = "sum(ages) >= 6 AND max(ages) >= 0.9 * sum(ages)"
        if alike.rows(f"{is_even} AND (sum(size * ages) >= 20 OR bool_and(in_fives))")[0][0]:
            raise table.error(
                "each age has as many rows, as in a table of counts, but there is no column births or rate. "
                f"The columns are {listing(map(table.origin, table.columns))}. Give --column births=COLUMN, "
                "or --column weight=1 if each row is one birth."
            )


def warn_of_birth_weights(table: Table) -> None:
    is_grams = "avg(weight) BETWEEN 2800 AND 3700 AND stddev(weight) BETWEEN 250 AND 900"
    if table.is_small and "weight" in table and "weight" not in table.spent and table.rows(is_grams)[0][0]:
        table.warn(
            "each row counts as `weight` births. If that is the child's weight, give --column weight=1."
        )
