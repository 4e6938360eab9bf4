"""The year, age, order or parity that each column of a wide table stands for."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from tfrsql.readers.mapping import free_columns
from tfrsql.readers.messages import listing
from tfrsql.readers.names import KNOWN_NAMES, all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.labels import Label, Other, Span, age_label, order_label, year_label
from tfrsql.readers.values.periods import period_of


def _names(*ours: str) -> str:
    return "|".join(
        name.replace("_", "[ _.]?") for name in sorted(all_names(*ours), key=lambda n: (-len(n), n))
    )


_MEASURES = f"{_names('births', 'rate', 'exposure')}|birth"
_PREFIXES = {
    "year": rf"{_MEASURES}|year|yr?|x",
    "age": rf"{_MEASURES}|ages?|x",
    "birth_order": rf"{_MEASURES}|(?:birth[ _]?)?order|bo|b",
    "parity": rf"{_MEASURES}|parity|p|e(?=\dp?x$)",
}


def _year_or_period(text: str) -> Label | None:
    return Span(*period) if (period := period_of(text)) else year_label(text)


_PARSERS: dict[str, Callable[[str], Label | None]] = {
    "year": _year_or_period,
    "age": age_label,
    "birth_order": order_label,
    "parity": order_label,
}
_SUMMARIES = {"tfr", "total_fertility_rate", "gfr", "general_fertility_rate"}
_RANGES = {"year": range(1700, 2201), "age": range(126), "birth_order": range(31), "parity": range(31)}


def label_in(header: str, key: str) -> str:
    text = re.sub(rf"(?i)^(?:(?:{_PREFIXES[key]})(?![a-z])[ _.]*)+", "", header)
    text = re.sub(r"(?<=\d)_(to|and)_", r" \1 ", text).replace("under_", "under ")
    text = re.sub(r"^(\d\d) (\d\d)$", r"\1-\2", text)
    text = re.sub(r"(?<=\d)x$", "", text).replace("_or_", " or ")
    # After a year, p stands for provisional.
    return re.sub(r"(?i)(?<=\d)(?<!\d{4})_?(?:px?|plus)$", "+", text)


def _numbered_columns(texts: Mapping[str, str], key: str) -> dict[str, Span]:
    """The columns whose label is a possible value of the key."""
    labels = {column: _PARSERS[key](text) for column, text in texts.items() if text}
    spans = {c: span for c, span in labels.items() if isinstance(span, Span) and _start(span) in _RANGES[key]}
    # Beside single years, a column 2019-2020 is their sum or their change.
    singles = {column: span for column, span in spans.items() if span.first == span.last}
    return singles if key == "year" and singles else spans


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
        if name in _SUMMARIES:
            continue
        is_total = not text or label is Other.TOTAL or name in all_names("births", "rate")
        # Beside births by order, a column of women is their denominator, and not their total.
        is_denominator = key != "parity" and name in all_names("exposure")
        if is_total and not is_denominator and "Total" not in found.values():
            found[column] = "Total"
        elif not is_total and label is Other.UNKNOWN and len(text) > 2:
            found[column] = "Unknown"
    return found


def columns_for_each(table: Table, key: str) -> dict[str, str]:
    """The label of each column that stands for one value of the key. Empty if the table is not wide in it."""
    texts = {column: label_in(column, key) for column in free_columns(table)}
    spans = _numbered_columns(texts, key)
    if not _are_a_series([_start(span) for span in spans.values()], key):
        return {}
    _refuse_bad_series(table, key, spans)
    labels = {column: texts[column] for column in spans}
    return labels if key == "year" else labels | _total_and_unknown(texts, key)


def key_in(text: str, key: str) -> str | None:
    """The text's label for this key, if it is one."""
    label = _PARSERS[key](inner := label_in(text, key)) if text else None
    if isinstance(label, Span):
        return inner if _start(label) in _RANGES[key] else None
    return label.value.title() if label and len(inner) > 2 else None


def measure_of(headers: Iterable[str]) -> str | None:
    """What headers such as B1 and asfr_2020 say that their figures are."""
    first = next(iter(headers)).lower()
    return (
        "rate" if re.match(_names("rate"), first) else "births" if re.match(r"births|bo?\d", first) else None
    )


def query_left_out(table: Table, key: str, labels: Collection[str]) -> None:
    """A column among or right after the labelled ones may be one more, in words that we do not know."""
    places = [table.columns.index(column) for column in labels]
    nearby = table.columns[max(min(places) - 1, 0) : max(places) + 2]
    for column in nearby:
        if (
            column in labels
            or column not in free_columns(table)
            or plain_name(column) in KNOWN_NAMES | _SUMMARIES
        ):
            continue
        has_digits, name = re.search("[0-9]", column), key.replace("_", " ")
        if has_digits and key != "year" and not re.fullmatch(r"column\d+|.*\d{4}.*", column):
            raise table.error(
                f"the column {column!r} stands beside those for each {name}, but is no {name} that tfrsql "
                "knows. Give it a name like 4, 4+ or 15-19, or remove it."
            )
        if (has_digits and not column.startswith("column")) or (
            table.is_number(column) and column != nearby[0]
        ):
            table.warn(f"left out the column {column!r}, which is no {name} that tfrsql knows.")
