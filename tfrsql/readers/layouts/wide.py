"""Tables with a column for each year, age, birth order or parity."""

from collections.abc import Mapping
from dataclasses import replace

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.layouts.column_labels import columns_for_each, measure_of, query_left_out
from tfrsql.readers.layouts.compound_labels import compound_columns
from tfrsql.readers.messages import listing
from tfrsql.readers.table import Table
from tfrsql.readers.values.numbers import with_numbers

FIGURE = "tfr__figure"
"""The column of figures that came out of a wide table, until it is known what they are."""


def unpivoted(table: Table, keys: Mapping[str, Mapping[str, str]], into: str = FIGURE) -> Table:
    """A row for each of the columns that have a label for each key.

    An empty cell is missing, except under Total or Unknown, or in a row that is only a heading.
    """
    columns = list(next(iter(keys.values())))
    table = with_numbers(table, columns, are_counts=into != "rate")
    if beside := [key for key in ("year", "age") if key in table and key not in keys]:
        table = table.where(" OR ".join(f"{quote_name(c)} IS NOT NULL" for c in (*beside, *columns)))
    figures = ", ".join(f"CAST({quote_name(column)} AS DOUBLE)" for column in columns)
    labels = [f"unnest({quote_value([found[c] for c in columns])}) AS {key}" for key, found in keys.items()]
    kept = [quote_name(column) for column in table.columns if column not in columns and column != into]
    table = table.select(", ".join([*kept, *labels, f"unnest([{figures}]) AS {into}"]))
    is_part = " AND ".join(f"{key} NOT IN ('Total', 'Unknown')" for key in keys)
    table = table.where(f"{into} IS NOT NULL OR ({is_part})")
    return replace(
        table,
        spent=table.spent | set(keys),
        settled=table.settled | {into},
        origins={**table.origins, FIGURE: "(figures)"},
    )


def lengthened(table: Table, order_key: str) -> Table:
    """The table with a row for each figure, if it has columns in place of a key that it lacks."""
    if table.spent & {"births", "rate", "women"} or "birth_date" in table:
        return table
    if keys := compound_columns(table, order_key):
        columns = next(iter(keys.values()))
        table.inform(
            f"took the columns {listing(columns, 3)} for each {' and '.join(keys).replace('_', ' ')}"
        )
        return unpivoted(table, keys)
    for key in ("year", "age", order_key):
        if key not in table and (labels := columns_for_each(table, key)):
            query_left_out(table, key, labels)
            measure = measure_of(labels) if order_key == "birth_order" else None
            table.inform(f"took the columns {listing(labels, 3)} for each {key.replace('_', ' ')}")
            return unpivoted(table, {key: labels}, measure or FIGURE)
    return table
