"""Tables that print a year or a region only on the first row of its block, as pivot tables do."""

from tfrsql.quoting import quote_name
from tfrsql.readers.layout.applying import as_guessed
from tfrsql.readers.table import Table

_LEADING_COLUMNS = 3


def _is_outlined(table: Table, name: str) -> bool:
    """Whether the filled cells start blocks of about one length, which chance would not give."""
    blocks = table.select(f"count({name}) OVER (ROWS UNBOUNDED PRECEDING) AS block")
    sizes = blocks.select("block, count(*) AS size", "GROUP BY block")
    are_alike = "min(size) = max(size) OR (min(size) > 2 AND min(size) >= 0.7 * max(size))"
    return bool(sizes.rows(f"min(block) = 1 AND min(size) > 1 AND sum(size) > 5 AND ({are_alike})")[0][0])


def with_outline_guess(table: Table) -> Table:
    leading = table.columns[: min(_LEADING_COLUMNS, len(table.columns) - 2)]
    if not table.is_small or not leading or table.reading.layout.fill_down is not None:
        return table
    (gappy,) = table.rows(", ".join(f"2 * count({quote_name(column)}) <= count(*)" for column in leading))
    found = [
        c
        for c, has_gaps in zip(leading, gappy, strict=True)
        if has_gaps and _is_outlined(table, quote_name(c))
    ]
    return as_guessed(table, fill_down=found) if found else table
