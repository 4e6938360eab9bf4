"""Total rows in the tables that no job judges: rates, a model's cells, and rows of single births or women."""

from collections.abc import Sequence

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.options import resolve
from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.messages import listing
from tfrsql.readers.table import Table
from tfrsql.readers.totals import cell_keys
from tfrsql.readers.values.keys import KEYS
from tfrsql.readers.values.lookup import among, as_text
from tfrsql.readers.values.markers import has_label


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
    """Among rows of single births or women, a total is one line, with its label first."""
    leading = table.columns[:2]
    for column, texts in _total_labels(
        table, [c for c in leading if table.is_text(c) and c not in KEYS]
    ).items():
        is_total = among(column, texts)
        if column != leading[0]:
            is_total = f"({is_total} AND {quote_name(leading[0])} IS NULL)"
        # A row that is filled in like the others is a person, perhaps from a town called Tous.
        if len(table.columns) > 2:
            is_total += f" AND list_count(list_value(UNPACK(COLUMNS(*)::VARCHAR))) < {len(table.columns)}"
        if table.where(is_total).has_rows():
            table.inform(f"left out the total rows, where {column} is {listing(map(repr, texts), 3)}")
            table = table.where(f"NOT ({is_total})")
    return table


def with_rates_of_all(table: Table) -> Table:
    """Rates cannot be summed over a column, so those labelled as its total stand for it.

    They must lie among the other rates, as a mean does.
    """
    spare = [c for c in table.columns if table.is_text(c) and c not in KEYS and not table.reading.is_named(c)]
    for column, texts in _total_labels(table, spare).items():
        is_total = among(column, texts)
        cells = table.select(
            f"avg(rate) FILTER ({is_total}) AS total, count(DISTINCT {as_text(column)}) AS labels, "
            f"min(rate) FILTER (NOT {is_total}) AS lowest, max(rate) FILTER (NOT {is_total}) AS highest",
            f"GROUP BY {', '.join(cell_keys(table, KEYS))}",
        )
        is_mean = "coalesce(avg((total BETWEEN lowest AND highest)::INT) FILTER (labels > 2) > 0.8, TRUE)"
        if len(texts) == 1 and cells.rows(is_mean)[0][0]:
            table.inform(f"took only the rows where {column} is {texts[0]!r}")
            table = table.where(is_total)
    return table


def without_proven_totals(table: Table) -> Table:
    """Asks the judge which labels of a model's cells are totals. In a control, their parts count."""
    texts = {c.lower(): c for c in table.columns if table.is_text(c) and c not in KEYS}
    if not texts or "age" not in table:
        return table
    job, name = jobs()["tfr_births"], f"{PREFIX}judged"
    year = "year" if "year" in table else "2000 AS year"
    given = table.select(", ".join([year, "age", "births", *map(quote_name, texts.values())]))
    wholes = f"SELECT DISTINCT dimension, label FROM {PREFIX}label_totals WHERE role = 'whole'"
    asked = query(job, resolve(job.options, {"registry": name}), wholes)
    for dimension, label in table.with_sql(f"WITH {name} AS ({given.sql}) FROM ({asked})").rows("*"):
        column = texts[dimension]
        is_total = f"lower(trim(coalesce({quote_name(column)}, ''))) = {quote_value(label)}"
        table.inform(f"{label!r} is the total of {column}, and is not added to its parts")
        table = table.where(f"NOT ({is_total})" if table.reading.is_named(column) else is_total)
    return table
