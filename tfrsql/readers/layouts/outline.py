"""Tables that print a year or a region only on the first row of its block, as pivot tables do."""

from tfrsql.quoting import quote_name
from tfrsql.readers.table import Table

_LEADING_COLUMNS = 3


def _is_outlined(table: Table, name: str) -> bool:
    """Whether the filled cells start blocks of about one length, which chance would not give."""
    blocks = table.select(f"count({name}) OVER (ROWS UNBOUNDED PRECEDING) AS block")
    sizes = blocks.select("block, count(*) AS size", "GROUP BY block")
    are_alike = "min(size) = max(size) OR (min(size) > 2 AND min(size) >= 0.7 * max(size))"
    return bool(sizes.rows(f"min(block) = 1 AND min(size) > 1 AND sum(size) > 5 AND ({are_alike})")[0][0])


def filled_down(table: Table) -> Table:
    leading = table.columns[: min(_LEADING_COLUMNS, len(table.columns) - 2)]
    if not table.is_small or not leading:
        return table
    (gappy,) = table.rows(", ".join(f"2 * count({quote_name(column)}) <= count(*)" for column in leading))
    for column, has_gaps in zip(leading, gappy, strict=True):
        name = quote_name(column)
        if not has_gaps or not _is_outlined(table, name):
            continue
        table.inform(f"{column} is only on the first row of each block, so it is repeated below")
        table = table.with_columns(
            {column: f"last_value({name} IGNORE NULLS) OVER (ROWS UNBOUNDED PRECEDING)"}
        )
    return table
