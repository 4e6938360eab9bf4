"""Total rows in the tables that no job judges: rates, a model's cells, and rows of single births or women."""

from collections.abc import Sequence

from tfrsql.compiler.assemble import PREFIX
from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.asking import ask_judge
from tfrsql.readers.messages import listing
from tfrsql.readers.table import Table
from tfrsql.readers.totals import cell_keys
from tfrsql.readers.values.keys import KEYS
from tfrsql.readers.values.lookup import among, as_text
from tfrsql.readers.values.markers import has_label, is_total

_DATES = ("year", "birth_date", "born", "v011")


def _total_labels(table: Table, columns: Sequence[str]) -> dict[str, list[str]]:
    """For each column that has totals and other values too, how it spells them."""
    if not columns:
        return {}
    (row,) = table.rows(
        ", ".join(f"list(DISTINCT {as_text(c)}) FILTER ({has_label(c, 'total')})" for c in columns)
    )
    spelled = {column: sorted(texts) for column, texts in zip(columns, row, strict=True) if texts}
    return {c: texts for c, texts in spelled.items() if table.where(f"NOT {among(c, texts)}").has_rows()}


def without_total_lines(table: Table) -> Table:
    """A line that sums up a file has its label first, and no date. One with a date is a town called Tous."""
    is_undated = " OR ".join(f"{quote_name(c)} IS NULL" for c in table.columns if c.lower() in _DATES)
    leading = [column for column in table.columns[:2] if table.is_text(column) and column not in KEYS]
    for column in leading if table.is_small and is_undated else ():
        if texts := [text for text in table.where(is_undated).distinct(column) if is_total(text)]:
            table.inform(f"left out the total rows, where {column} is {listing(map(repr, texts), 3)}")
            table = table.where(f"NOT ({among(column, texts)} AND ({is_undated}))")
    return table


def with_rates_of_all(table: Table) -> Table:
    """Rates cannot be summed over a column, so those labelled as its total stand for it.

    They must lie among the other rates, as a mean does.
    """
    spare = [c for c in table.columns if table.is_text(c) and c not in KEYS and not table.reading.is_named(c)]
    for column, texts in _total_labels(table, spare).items():
        of_all = among(column, texts)
        cells = table.select(
            f"avg(rate) FILTER ({of_all}) AS total, count(DISTINCT {as_text(column)}) AS labels, "
            f"min(rate) FILTER (NOT {of_all}) AS lowest, max(rate) FILTER (NOT {of_all}) AS highest",
            f"GROUP BY {', '.join(cell_keys(table, KEYS))}",
        )
        is_mean = "coalesce(avg((total BETWEEN lowest AND highest)::INT) FILTER (labels > 2) > 0.8, TRUE)"
        if len(texts) == 1 and cells.rows(is_mean)[0][0]:
            table.inform(f"took only the rows where {column} is {texts[0]!r}")
            table = table.where(of_all)
    return table


def without_proven_totals(table: Table) -> Table:
    """Asks the judge which labels of a model's cells are totals. In a control, their parts count."""
    texts = {c.lower(): c for c in table.columns if table.is_text(c) and c not in KEYS}
    if not texts or "age" not in table:
        return table
    year = "year" if "year" in table else "2000 AS year"
    given = table.select(", ".join([year, "age", "births", *map(quote_name, texts.values())]))
    wholes = f"SELECT DISTINCT dimension, label FROM {PREFIX}label_totals WHERE role = 'total'"
    for dimension, label in ask_judge(given, wholes):
        column = texts[dimension]
        of_all = f"lower(trim(coalesce({quote_name(column)}, ''))) = {quote_value(label)}"
        table.inform(f"{label!r} is the total of {column}, and is not added to its parts")
        table = table.where(f"NOT ({of_all})" if table.reading.is_named(column) else of_all)
    return table
