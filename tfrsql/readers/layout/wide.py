"""Turns the columns that a layout's `wide` names into rows."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.layout.keys import Layout
from tfrsql.readers.layout.patterns import LINE, TOTAL, UNKNOWN, keys_in, matches, placeholders, span_of
from tfrsql.readers.messages import listing
from tfrsql.readers.names import KNOWN_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.dates import with_dates
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.markers import is_missing
from tfrsql.readers.values.numbers import decimal_marks, with_numbers

FIGURE = "tfr__figure"
"""The column of figures that came out of a wide table, until it is known what they are."""
SUMMARIES = {"tfr", "total_fertility_rate", "gfr", "general_fertility_rate"}
# The first and last label that a series has, if it lacks none that matters.
_WHOLE_SERIES = {"age": (15, 49), "birth_order": (1, 30), "parity": (0, 30)}

Headers = Mapping[str, Mapping[str, str]]
"""For each column, its label for each key."""


def wide_keys(layout: Layout) -> list[str]:
    return list(dict.fromkeys(key for pattern in layout.wide or () for key in placeholders(pattern)))


def headers_of(columns: Sequence[str], layout: Layout) -> Headers:
    """A pattern that lacks a key is the total over it, and only the first such column counts."""
    found: dict[str, Mapping[str, str]] = {}
    totals = []
    for column in columns:
        keys = keys_in(layout.wide or (), column, layout.labels or {})
        if keys is None or plain_name(column) in SUMMARIES:
            continue
        keys = dict.fromkeys(wide_keys(layout), TOTAL) | keys
        if keys not in totals:
            found[column] = keys
            totals += [keys] * (TOTAL in keys.values())
    return found


def _refuse_bad_series(table: Table, headers: Headers, keys: Sequence[str]) -> None:
    known = [labels for labels in headers.values() if UNKNOWN not in labels.values()]
    if len({tuple(span_of(labels[key], key) or labels[key] for key in keys) for labels in known}) < len(
        known
    ):
        raise table.misshapen(
            f"the columns {listing(headers, 12)} hold more than one kind of figure by {keys[0]}."
        )
    for key, first, remedy in (
        ("parity", 0, "for childless women. Add that column, or number them from 0"),
        ("birth_order", 1, "for a first birth. If they count earlier births, number them from 1"),
    ):
        starts = [span.first or 0 for labels in known if (span := span_of(labels.get(key, ""), key))]
        if min(starts, default=first) == 1 - first:
            name = key.replace("_", " ")
            raise table.misshapen(
                f"the columns {listing(headers, 6)} start at {1 - first}, but {name} starts at {first}, "
                f"{remedy}."
            )


def _has_fractions(table: Table, column: str) -> bool:
    return any(re.search(r"[.,](?!0$)(\d\d?|\d{4,})$", text) for text in table.start().distinct(column))


def _may_be_one_more(table: Table, column: str, wide: Headers) -> bool:
    """Whether it has such figures as they do, where ages or orders are lacking and there is no total."""
    labels = [*wide.values()]
    key = next((key for key in _WHOLE_SERIES if key in labels[0]), None)
    if not key or plain_name(column) in KNOWN_NAMES | SUMMARIES or any(one[key] == TOTAL for one in labels):
        return False
    spans = [span for one in labels if (span := span_of(one[key], key))]
    place, places = table.columns.index(column), [table.columns.index(one) for one in wide]
    first, last = _WHOLE_SERIES[key]
    if place < min(places):
        is_lacking = all((span.first or 0) > first for span in spans)
    else:
        is_lacking = place < max(places) or all(one.last is not None and one.last < last for one in spans)
    texts = [text for text in table.start().distinct(column) if not is_missing(text)] if is_lacking else []
    return (
        bool(texts)
        and all(map(decimal_marks, texts))
        and (not _has_fractions(table, column) or any(_has_fractions(table, one) for one in wide))
    )


def _query_left_out(table: Table, keys: Sequence[str], wide: Headers, free: Collection[str]) -> None:
    """A column among or beside the wide ones may be one more, in words that we do not know."""
    places = [table.columns.index(column) for column in wide]
    nearby = table.columns[max(min(places) - 1, 0) : max(places) + 2]
    name = " and ".join(keys).replace("_", " ")
    for column in (column for column in nearby if column in free and column not in wide):
        has_digits = re.search("[0-9]", column) and not re.fullmatch(r"column\d+", column)
        lacks_a_line = len(keys) > 1 and any(other.endswith(LINE + column) for other in wide)
        has_a_label = has_digits and keys != ["year"] and not re.search(r"\d{4}", column)
        if lacks_a_line or has_a_label or _may_be_one_more(table, column, wide):
            raise table.misshapen(
                f"the column {column!r} stands beside those for each {name}, but is no {name} that tfrsql "
                "knows. Say what it means, or drop it."
            )
        is_odd = has_digits or (table.is_number(column) and column != nearby[0])
        if is_odd and plain_name(column) not in KNOWN_NAMES | SUMMARIES:
            table.warn(f"left out the column {column!r}, which is no {name} that tfrsql knows.")


def _as_births_of_each_woman(table: Table, headers: Headers) -> Table:
    """They get the names of a DHS recode, which the job knows, and hold century-month codes."""
    numbers = " OR ".join(f"TRY_CAST({as_text(column)} AS DOUBLE) IS NOT NULL" for column in headers)
    are_codes = not table.reading.read.date_format and table.start().where(numbers).has_rows()
    codes = [c for c in headers if (are_codes or not table.distinct(c)) and not table.is_date(c)]
    table = with_numbers(with_dates(table, [column for column in headers if column not in codes]), codes)
    months = {
        f"b3_{int(keys['birth']):02}": f"nullif({quote_name(c)}, 9999)"
        if c in codes
        else f"12 * (year({quote_name(c)}) - 1900) + month({quote_name(c)})"
        for c, keys in headers.items()
    }
    return table.with_columns(months)


def _unpivoted(table: Table, headers: Headers, keys: Sequence[str]) -> Table:
    """An empty cell is missing, except under Total or Unknown, or in a row that is only a heading."""
    into = table.holds if table.holds in ("births", "rate") else FIGURE
    table = with_numbers(table, list(headers), are_counts=into != "rate")
    if beside := [column for key in ("year", "age") if (column := table.find(key))]:
        table = table.where(" OR ".join(f"{quote_name(c)} IS NOT NULL" for c in (*beside, *headers)))
    figures = ", ".join(f"CAST({quote_name(column)} AS DOUBLE)" for column in headers)
    labels = [
        f"unnest({quote_value([h[key] for h in headers.values()])}) AS {quote_name(key)}" for key in keys
    ]
    kept = [quote_name(c) for c in table.columns if c not in headers and c.lower() not in (into, *keys)]
    table = table.select(", ".join([*kept, *labels, f"unnest([{figures}]) AS {into}"]))
    is_part = " AND ".join(f"{quote_name(key)} NOT IN ('{TOTAL}', '{UNKNOWN}')" for key in keys)
    return replace(
        table.where(f"{into} IS NOT NULL OR ({is_part})"),
        spent=table.spent | set(keys),
        settled=table.settled | {into},
        origins={**table.origins, FIGURE: "(figures)"},
    )


def _refuse_misspelt_keys(table: Table, layout: Layout, headers: Headers) -> None:
    keys = wide_keys(layout)
    lacking = [ours for ours in ("year", *_WHOLE_SERIES) if ours not in keys and not table.find(ours)]
    for key in (key for key in keys if key not in KNOWN_NAMES):
        for ours in get_close_matches(key, lacking, 1, 0.7):
            if any(span_of(labels[key], ours) for labels in headers.values()):
                raise layout.mistake(f"tfrsql knows no {{{key}}}. Did you mean {{{ours}}}?", "wide")


def lengthened(table: Table, layout: Layout) -> Table:
    keys = wide_keys(layout)
    free = [column for column in table.free_columns if not matches(layout.drop or (), column)]
    if not (headers := headers_of(free, layout)):
        problem = f"no column of {table.label} fits wide. Its columns are {listing(table.columns, 12)}."
        raise layout.mistake(problem, "wide")
    for key in keys:
        if layout.source and table.find(key) and not matches(layout.drop or (), key):
            raise layout.mistake(f"{table.label} has a column {key} already. Drop it.", "wide")
    if layout.source:
        _refuse_misspelt_keys(table, layout, headers)
    # Beside single years, 2019-2020 is their sum or their change, and 2021.06 a part of the next.
    single = {c: labels for c, labels in headers.items() if span_of(labels.get("year", ""), "year")}
    if single and (others := [column for column in headers if column not in single]):
        more = f" and {len(others) - 1} more" * (len(others) > 1)
        table.warn(f"left out the column {others[0]!r}{more}, beside those for single years.")
        table, headers = table.without(others), single
    _refuse_bad_series(table, headers, keys)
    if keys == ["birth"]:
        table.inform(f"took the columns {listing(headers, 3)} for the dates of each woman's births")
        return _as_births_of_each_woman(table, headers)
    _query_left_out(table, keys, headers, [c for c in free if matches(layout.use or ["*"], c)])
    table.inform(f"took the columns {listing(headers, 3)} for each {' and '.join(keys).replace('_', ' ')}")
    return _unpivoted(table, headers, keys)
