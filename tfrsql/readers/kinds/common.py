"""Steps that births, populations and cells share."""

from dataclasses import replace

from tfrsql.quoting import quote_name
from tfrsql.readers.layouts.wide import FIGURE
from tfrsql.readers.mapping import candidate, free_columns, taking
from tfrsql.readers.messages import listing
from tfrsql.readers.names import OTHER_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.totals import cell_keys
from tfrsql.readers.values.keys import KEYS
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.numbers import with_numbers

# Rows that differ in these are other measures or estimates of the same women.
_ALTERNATIVES = (
    "indicator",
    "measure",
    "metric",
    "statistic",
    "variable",
    "variant",
    "scenario",
    "projection",
)


def refuse_mixed_dimensions(table: Table) -> None:
    has_figures = any(column in table for column in ("births", "rate", "exposure", "women"))
    alternatives = [c for c in table.columns if has_figures and plain_name(c) in _ALTERNATIVES]
    for column in (*table.dimensions, *alternatives):
        if (
            column in table
            and not table.reading.is_named(column)
            and len(found := table.distinct(column)) > 1
        ):
            raise table.error(
                f"it holds more than one {column}: {listing(found, 5)}. "
                f"Give --by {column}, or choose one with --where \"{column} = '{found[0]}'\"."
            )


def with_age_width(table: Table) -> Table:
    """From the first and last age of each group. The last is empty in an open group."""
    if "age_to" in table and "age_width" not in table and "age" in table:
        first, last = (f"regexp_replace({as_text(column)}, '[.]0$', '')" for column in ("age", "age_to"))
        label = f"CASE WHEN TRY_CAST({last} AS INTEGER) IS NULL THEN '+' ELSE '-' || {last} END"
        is_number = f"TRY_CAST({first} AS INTEGER) >= 0"
        return table.with_columns({"age": f"CASE WHEN {is_number} THEN {first} || {label} ELSE {first} END"})
    return (
        with_numbers(table, ["age_width"]) if "age_width" in table and table.is_text("age_width") else table
    )


def unnamed_figures(table: Table, ours: str) -> str | None:
    if FIGURE in table:
        return FIGURE
    others = table.without([*table.dimensions, *["freq"] * bool(table.find("obs_value"))])
    return candidate(others, ours, OTHER_NAMES["figure"])


def named_figures(table: Table, column: str, ours: str) -> Table:
    settled = replace(table, settled=table.settled | {ours}) if column in table.settled else table
    return settled.renamed({column: ours}) if column == FIGURE else taking(settled, {column: ours})


def tell_what_is_added(table: Table) -> None:
    """Names the columns of text whose values share a year and an age, and so are summed."""
    spare = [c for c in free_columns(table) if table.is_text(c) and c not in (*KEYS, "sex")]
    if table.is_small and spare:
        counts = ", ".join(f"count(DISTINCT {quote_name(c)}) AS n{at}" for at, c in enumerate(spare))
        cells = table.select(counts, f"GROUP BY {', '.join(cell_keys(table, [*KEYS, 'sex']))}")
        (most,) = cells.rows("max(COLUMNS(*)) > 1")
        if added := [column for column, varies in zip(spare, most, strict=True) if varies]:
            table.inform(f"rows that differ in {listing(added, 5)} are added. To keep them apart, give --by.")
