"""Total rows in columns other than the keys, such as a region called All."""

from collections.abc import Sequence
from itertools import accumulate

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.mapping import free_columns
from tfrsql.readers.messages import listing
from tfrsql.readers.names import KNOWN_NAMES, all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.totals import ROUNDING, cell_keys, window
from tfrsql.readers.values.keys import KEYS
from tfrsql.readers.values.lookup import among, as_text
from tfrsql.readers.values.markers import has_label

_MISMATCH = 0.005


def _total_labels(table: Table, columns: Sequence[str]) -> dict[str, list[str]]:
    """For each column that has totals and other values too, how it spells them."""
    found = {
        column: has_label(column, "total", *["both_sexes"] * (plain_name(column) in all_names("sex")))
        for column in columns
    }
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


def without_total_lines(table: Table) -> Table:
    """Among rows of single births or women, a total has its label first. Elsewhere, All is an answer."""
    leading = table.columns[:2]
    for column, texts in _total_labels(
        table, [c for c in leading if table.is_text(c) and c not in KEYS]
    ).items():
        is_total = among(column, texts)
        if column != leading[0]:
            is_total = f"({is_total} AND {quote_name(leading[0])} IS NULL)"
        if table.where(is_total).has_rows():
            table.inform(f"left out the total rows, where {column} is {listing(map(repr, texts), 3)}")
            table = table.where(f"NOT {is_total}")
    return table


def without_total_categories(table: Table, amount: str, ignored: Sequence[str] = ()) -> Table:
    """Settles totals in columns such as region. Where that is no stratum, they replace their parts."""
    columns = [c for c in table.columns if table.is_text(c) and c not in (*KEYS, *ignored)]
    for column, texts in _total_labels(table, columns).items():
        is_total = among(column, texts)
        if not table.where(is_total).has_rows():
            continue
        if table.reading.is_named(column):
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


def _holds_a_total(table: Table, column: str, amount: str) -> str | None:
    """SQL for the rows of a value that is the sum of the others in every cell, or of each of their levels."""
    sums = table.rows(f"{as_text(column)}, sum({amount})", "GROUP BY 1 ORDER BY 2 DESC NULLS LAST LIMIT 3")
    if len(sums) < 3 or not sums[2][1] or sums[0][1] < 100 or sums[1][1] > 0.95 * float(sums[0][1]):
        return None
    is_top, is_next = (f"{as_text(column)} IS NOT DISTINCT FROM {quote_value(text)}" for text, _ in sums[:2])
    cells = table.select(
        f"sum({amount}) FILTER ({is_top}) AS whole, "
        f"coalesce(sum({amount}) FILTER (NOT {is_top}), 0) AS rest, "
        f"coalesce(sum({amount}) FILTER ({is_next}), 0) AS part",
        f"GROUP BY {', '.join(cell_keys(table, KEYS))}",
    ).select("*, round(sum(rest) OVER () / sum(whole) OVER ()) AS levels")
    share = quote_value(float(sums[1][1]) / float(sums[0][1]))
    # Shares that are the same in every cell were applied to a total, and may be 50, 30 and 20%.
    ((is_total,),) = cells.rows(
        "count(whole) >= 5 AND min(levels) BETWEEN 1 AND 4 "
        "AND count(*) FILTER (whole IS NULL AND rest > 0) = 0 "
        f"AND sum(abs(rest - levels * whole)) <= {_MISMATCH} * sum(whole) "
        f"AND sum(abs(part - {share} * whole)) > 0.001 * sum(whole) + 0.5 * count(whole)"
    )
    return is_top if is_total else None


def _upper_levels(table: Table, column: str, amount: str) -> Table:
    """Where the largest values add up to the first, as regions do beside some of their towns, only those."""
    sums = table.rows(f"{as_text(column)}, sum({amount})", "GROUP BY 1 ORDER BY 2 DESC NULLS LAST LIMIT 100")
    whole, *parts = [float(total or 0) for _, total in sums] or [0.0]
    for count, running in enumerate(accumulate(parts[:-1]), 1):
        if count > 1 and abs(running - whole) <= 1e-4 * whole:
            return table.where(among(column, [text for text, _ in sums[: count + 1] if text is not None]))
    return table


def without_unlabelled_totals(table: Table, amount: str) -> Table:
    """A total under a name or code of its own, such as a country among its regions, replaces its parts."""
    for column in free_columns(table) if table.is_small else ():
        is_category = table.is_text(column) or "INT" in table.types[column]
        is_ours = column in (*KEYS, "age_width") or plain_name(column) in KNOWN_NAMES
        if not is_category or is_ours:
            continue
        if is_total := _holds_a_total(_upper_levels(table, column, amount), column, amount):
            table = table.where(is_total)
            shown = repr(found[0]) if (found := table.distinct(column)) else "empty"
            table.warn(f"took only the rows where {column} is {shown}: they are the sum of the others.")
    return table
