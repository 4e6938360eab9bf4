"""Tables with a column for each year, age, birth order or parity."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.mapping import free_columns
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


def _numbered_columns(texts: Mapping[str, str], key: str) -> dict[str, Span]:
    """The columns whose label is a possible value of the key."""
    labels = {column: _PARSERS[key](text) for column, text in texts.items() if text}
    return {c: span for c, span in labels.items() if isinstance(span, Span) and _start(span) in _RANGES[key]}


def _start(span: Span) -> int:
    return span.first or span.last or 0


def _are_a_series(starts: Sequence[int], key: str) -> bool:
    """The columns 1, 2 and 3 are no ages, and 15, 20 and 25 no orders."""
    if key == "year":
        return bool(starts)
    return len(starts) > 1 and (max(starts) >= 15 if key == "age" else min(starts) <= 1)


def _refuse_bad_series(table: Table, key: str, spans: Mapping[str, Span]) -> None:
    if len(set(spans.values())) < len(spans):
        raise table.error(
            f"the columns {listing(spans, 12)} hold more than one kind of figure by {key}. "
            "Keep one kind in the table."
        )
    if key == "parity" and min(map(_start, spans.values())) == 1:
        raise table.error(
            f"the columns {listing(spans, 6)} start at 1, but parity starts at 0, for childless women. "
            "Add that column, or number them from 0."
        )
    if key == "birth_order" and Span(0, 0) in spans.values():
        raise table.error(
            f"the columns {listing(spans, 6)} start at 0, but birth order starts at 1. "
            "If they count earlier births, number them from 1."
        )


def _total_and_unknown(texts: Mapping[str, str], key: str) -> dict[str, str]:
    """The first column that holds the total of a series, and those for an unknown age or order."""
    found: dict[str, str] = {}
    for column, text in texts.items():
        label, name = _PARSERS[key](text), plain_name(column)
        is_total = not text or label is Other.TOTAL or name in all_names("births", "rate")
        # Beside births by order, a column of women is their denominator, and not their total.
        is_denominator = key != "parity" and name in all_names("exposure")
        if is_total and not is_denominator and "Total" not in found.values():
            found[column] = "Total"
        elif not is_total and label is Other.UNKNOWN and len(text) > 2:
            found[column] = "Unknown"
    return found


def _columns_for_each(table: Table, key: str) -> dict[str, str]:
    """The label of each column that stands for one value of the key. Empty if the table is not wide in it."""
    texts = {column: _label_in(column, key) for column in free_columns(table)}
    spans = _numbered_columns(texts, key)
    if not _are_a_series([_start(span) for span in spans.values()], key):
        return {}
    _refuse_bad_series(table, key, spans)
    labels = {column: texts[column] for column in spans}
    return labels if key == "year" else labels | _total_and_unknown(texts, key)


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
        if key not in table and (labels := _columns_for_each(table, key)):
            _query_left_out(table, key, labels)
            table.inform(f"took the columns {listing(labels, 3)} for each {key.replace('_', ' ')}")
            return unpivoted(table, key, labels, _measure(labels) if order_key == "birth_order" else FIGURE)
    return table
