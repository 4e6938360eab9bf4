"""Total rows in columns other than the keys, such as a region called All."""

from collections.abc import Sequence

from tfrsql.quoting import quote_value
from tfrsql.readers.messages import listing
from tfrsql.readers.table import Table
from tfrsql.readers.totals import ROUNDING, cell_keys, window
from tfrsql.readers.values.keys import KEYS
from tfrsql.readers.values.lookup import among, as_text
from tfrsql.readers.values.markers import TOTAL


def _total_labels(table: Table, columns: Sequence[str]) -> dict[str, list[str]]:
    """For each column that has totals and other values too, how it spells them."""
    pattern = quote_value(rf"(?i)\s*({TOTAL})\s*")
    found = {}
    for column in columns:
        is_total = f"regexp_full_match({as_text(column)}, {pattern})"
        found[column] = f"({is_total} OR {among(column, ['T'])})" if column == "sex" else is_total
    if not found:
        return {}
    (row,) = table.rows(", ".join(f"list(DISTINCT {as_text(c)}) FILTER ({sql})" for c, sql in found.items()))
    spelled = {column: sorted(texts) for column, texts in zip(columns, row, strict=True) if texts}
    return {c: texts for c, texts in spelled.items() if table.where(f"NOT {among(c, texts)}").has_rows()}


def _can_stand_in(table: Table, column: str, text: str, amount: str) -> bool:
    """Whether the total rows have every year, age and order that the other rows have."""
    is_total = among(column, [text])
    cells = table.select(
        f"sum({amount}) FILTER ({is_total}) AS total, sum({amount}) FILTER (NOT {is_total}) AS parts",
        f"GROUP BY {', '.join(cell_keys(table, KEYS))}",
    )
    ((gaps, total, parts),) = cells.rows("count(parts) FILTER (total IS NULL), sum(total), sum(parts)")
    if not gaps and amount != "rate" and float(parts or 0) > (1 + ROUNDING) * float(total or 0):
        raise table.error(
            f"the rows of {column} add up to more than its rows {text!r}, so some overlap. "
            f"Choose with --where, as in --where \"{column} = '{text}'\"."
        )
    return not gaps


def without_total_categories(table: Table, amount: str | None, ignored: Sequence[str] = ()) -> Table:
    """Settles totals in columns such as region. Where that is no stratum, they replace their parts."""
    columns = [c for c in table.columns if table.is_text(c) and c not in (*KEYS, *ignored)]
    for column, texts in _total_labels(table, columns).items():
        is_total = among(column, texts)
        if not table.where(is_total).has_rows():
            continue
        if amount is None or table.reading.is_named(column):
            table = table.where(f"NOT {is_total}")
        elif len(texts) == 1 and _can_stand_in(table, column, texts[0], amount):
            table.inform(f"took only the rows where {column} is {texts[0]!r}")
            table = table.where(is_total)
            continue
        else:
            alone = f"bool_and({is_total}) OVER {window(table, ['year'])}"
            dated = " AND ".join(f"{key} IS NOT NULL" for key in ("year", "birth_date") if key in table)
            table = table.select("*", f"QUALIFY NOT {is_total} OR ({alone} AND {dated or 'TRUE'})")
        table.inform(f"left out the total rows, where {column} is {listing(map(repr, texts), 3)}")
    return table
