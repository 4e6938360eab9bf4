"""Steps that births, populations and cells share."""

from dataclasses import replace

from tfrsql.compiler.contract import label_list, names_of
from tfrsql.quoting import quote_name
from tfrsql.readers.guesses.names import candidate
from tfrsql.readers.layout.wide import FIGURE
from tfrsql.readers.messages import listing, option, where_flag
from tfrsql.readers.names import FIGURE_NAMES, OTHER_NAMES, all_names
from tfrsql.readers.spelling import mentions, plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import KEYS
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.numbers import with_numbers


def refuse_mixed_dimensions(table: Table) -> None:
    has_figures = any(column in table for column in ("births", "rate", "exposure", "women"))
    alternatives = [c for c in table.columns if has_figures and plain_name(c) in names_of("measure")]
    alternatives = [column for column in alternatives if column != table.origin("age")]
    for column in (*table.dimensions, *alternatives):
        if (
            column in table
            and not table.reading.is_named(column)
            and len(found := table.distinct(column)) > 1
        ):
            raise table.error(
                f"it holds more than one {column}: {listing(found, 5)}. "
                f"Name that column in {option('by')}, or choose one with {option('where')}.",
                ["--by", column],
                where_flag(column, found[0]),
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
    return candidate(others, ours, OTHER_NAMES["figure"]) or _figures_by_their_words(table, ours)


def _figures_by_their_words(table: Table, ours: str) -> str | None:
    """The only column with a word for the figures in its name, in a table that cannot be a registry."""
    if not table.is_small or "age" not in table or ours in table:
        return None
    words = (all_names(ours) | FIGURE_NAMES) - {"total", "n"}
    if ours == "births":
        # Beside ages in numbers, a word for births may describe the mother.
        words = frozenset(label_list("fertility")).union(words if table.is_text("age") else ())
    found = [c for c in table.free_columns if c not in KEYS and mentions(c, words)]
    if len(found) != 1 or (ours != "births" and mentions(found[0], ["total", "both", *label_list("men")])):
        return None
    # A count has several values, and one row for each year, age and category.
    name = quote_name(found[0])
    others = ", ".join(
        quote_name(c) for c in table.columns if c in KEYS or (table.is_text(c) and c != found[0])
    )
    is_table = (
        f"count(DISTINCT ({others})) = count(*) AND count(DISTINCT {name}) > 2 "
        f"AND max(length({as_text(found[0])})) > 1"
    )
    if ours == "births" and mentions(found[0], label_list("fertility")):
        value = f"TRY_CAST(replace({as_text(found[0])}, ',', '.') AS DOUBLE)"
        is_table += f" AND max({value}) < 1" * (not table.reading.read.rates_per)
    return found[0] if table.rows(is_table)[0][0] else None


def named_figures(table: Table, column: str, ours: str) -> Table:
    """This is no part of the guessed layout, as it rests on the job and not on the file."""
    settled = replace(table, settled=table.settled | {ours}) if column in table.settled else table
    if column != FIGURE:
        table.inform(f"took {column} for {ours}")
    return settled.renamed({column: ours})
