"""Tables with a column for each year, age, birth order or parity."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.headers import free_columns
from tfrsql.readers.messages import listing
from tfrsql.readers.names import KNOWN_NAMES, all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.labels import Label, Other, Span, age_label, order_label, year_label
from tfrsql.readers.values.numbers import with_numbers

FIGURE = "tfr__figure"
"""The column of figures that came out of a wide table, until it is known what they are."""

_MEASURES = "births?|asfr|rates?|women|pop(?:ulation)?|exposure"
_PREFIXES = {
    "year": rf"{_MEASURES}|year|yr?|x",
    "age": rf"{_MEASURES}|ages?|x",
    "birth_order": rf"{_MEASURES}|(?:birth[ _]?)?order|bo|b",
    "parity": rf"{_MEASURES}|parity|p|e(?=\dp?x$)",
}
_PARSERS: dict[str, Callable[[str], Label | None]] = {
    "year": year_label,
    "age": age_label,
    "birth_order": order_label,
    "parity": order_label,
}
_RANGES = {"year": range(1700, 2201), "age": range(126), "birth_order": range(31), "parity": range(31)}


def _label_in(header: str, key: str) -> str:
    text = re.sub(rf"(?i)^(?:(?:{_PREFIXES[key]})(?![a-z])[ _.]*)+", "", header)
    return re.sub(r"(?i)(?<=\d)_?(?:px?|plus)$", "+", re.sub(r"(?<=\d)x$", "", text)).replace("_or_", " or ")


def _spread(table: Table, key: str) -> dict[str, str]:
    """The label of each column that stands for one value of the key. Empty if the table is not wide in it."""
    texts = {column: _label_in(column, key) for column in free_columns(table)}
    labels = {column: _PARSERS[key](text) for column, text in texts.items() if text}
    starts = {c: label.first or label.last or 0 for c, label in labels.items() if isinstance(label, Span)}
    starts = {column: start for column, start in starts.items() if start in _RANGES[key]}
    lowest, highest = min(starts.values(), default=0), max(starts.values(), default=0)
    if len(starts) < (1 if key == "year" else 2) or (
        highest < 15 if key == "age" else key != "year" and lowest > 1
    ):
        return {}
    if len(set(map(labels.get, starts))) < len(starts):
        raise table.error(
            f"the columns {listing(starts, 12)} hold more than one kind of figure by {key}. "
            "Keep one kind in the table."
        )
    if key == "parity" and lowest == 1:
        raise table.error(
            f"the columns {listing(starts, 6)} start at 1, but parity starts at 0, for childless women. "
            "Add that column, or number them from 0."
        )
    spread = {column: texts[column] for column in starts}
    for column in texts if key != "year" else ():
        if (
            labels.get(column) is Other.TOTAL
            or plain_name(column) in all_names("births", "rate")
            or not texts[column]
        ):
            spread[column] = "Total"
        elif labels.get(column) is Other.UNKNOWN and len(texts[column]) > 2:
            spread[column] = "Unknown"
    totals = [column for column, text in spread.items() if text == "Total"]
    # Beside births by order, a column of women is their denominator, and not their total.
    wrong = [c for c in totals if key != "parity" and plain_name(c) in all_names("exposure")]
    wrong += [c for c in totals if c not in wrong][1:]
    return {column: text for column, text in spread.items() if column not in wrong}


def unpivoted(table: Table, key: str, labels: Mapping[str, str], into: str = FIGURE) -> Table:
    """A row for each of the labelled columns. An empty cell is missing, except under Total or Unknown."""
    table = with_numbers(table, list(labels), are_counts=into != "rate")
    figures = ", ".join(f"CAST({quote_name(column)} AS DOUBLE)" for column in labels)
    rows = f"unnest({quote_value(list(labels.values()))}) AS {key}, unnest([{figures}]) AS {into}"
    kept = [quote_name(column) for column in table.columns if column not in labels and column != into]
    table = table.select(", ".join([*kept, rows]))
    table = table.where(f"{into} IS NOT NULL OR {key} NOT IN ('Total', 'Unknown')")
    return replace(table, spent=table.spent | {key}, settled=table.settled | {into})


def _measure(headers: Iterable[str]) -> str:
    """What headers such as B1 and asfr_2020 say that their figures are."""
    first = next(iter(headers)).lower()
    return (
        "rate" if re.match("asfr|rate", first) else "births" if re.match(r"births|bo?\d", first) else FIGURE
    )


def _query_left_out(table: Table, key: str, labels: Mapping[str, str]) -> None:
    """A column among or right after the labelled ones may be one more, in words that we do not know."""
    places = [table.columns.index(column) for column in labels]
    nearby = table.columns[max(min(places) - 1, 0) : max(places) + 2]
    for column in nearby:
        if column in labels or column not in free_columns(table) or plain_name(column) in KNOWN_NAMES:
            continue
        has_digits, name = re.search("[0-9]", column), key.replace("_", " ")
        if has_digits and key != "year" and not re.fullmatch(r"column\d+|.*\d{4}.*", column):
            raise table.error(
                f"the column {column!r} stands beside those for each {name}, but is no {name} that tfrsql "
                "knows. Give it a name like 4, 4+ or 15-19, or remove it."
            )
        if has_digits or (table.is_number(column) and column != nearby[0]):
            table.warn(f"left out the column {column!r}, which is no {name} that tfrsql knows.")


def lengthened(table: Table, order_key: str) -> Table:
    """The table with a row for each figure, if it has columns in place of a key that it lacks."""
    if table.spent & {"births", "rate", "women"} or "birth_date" in table:
        return table
    for key in ("year", "age", order_key):
        if key not in table and (labels := _spread(table, key)):
            if key == "birth_order" and any(order_label(text) == Span(0, 0) for text in labels.values()):
                raise table.error(
                    f"the columns {listing(labels, 6)} start at 0, but birth order starts at 1. "
                    "If they count earlier births, number them from 1."
                )
            _query_left_out(table, key, labels)
            table.inform(f"took the columns {listing(labels, 3)} for each {key.replace('_', ' ')}")
            return unpivoted(table, key, labels, _measure(labels) if order_key == "birth_order" else FIGURE)
    return table
