"""A pattern for the columns that stand for years, ages, birth orders or parities."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from tfrsql.readers.guesses.content import age_inside
from tfrsql.readers.layout.applying import as_guessed
from tfrsql.readers.layout.keys import Layout
from tfrsql.readers.layout.patterns import (
    LINE,
    TOTAL,
    UNKNOWN,
    bare,
    label_for,
    names_for,
    placeholders,
    span_of,
)
from tfrsql.readers.layout.wide import FIGURE, Headers, headers_of
from tfrsql.readers.messages import listing
from tfrsql.readers.names import all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.headings import YEAR, sex_in
from tfrsql.readers.values.markers import is_total

_EDGES = r"[ _,;:./|]"
_MOST_TRIED = 20


def _candidates(text: str, key: str) -> Iterator[str]:
    """The parts of a text that may be a label: whole lines of the header, and then words."""
    lines = text.split(LINE)
    for length in range(len(lines), 0, -1):
        yield from (LINE.join(lines[at : at + length]) for at in range(len(lines) - length + 1))
    if key == "year" and len(years := list(YEAR.finditer(text))) == 1:
        yield years[0][0]
    if key == "age" and (parts := age_inside(text)):
        yield parts[1]


def _with_placeholder(pattern: str, key: str) -> str:
    pieces = re.split(r"(\{\w+\})", pattern)
    for at in range(0, len(pieces), 2):
        # A dash after another label only separates. Elsewhere it is an open end.
        text = re.sub(rf"^{_EDGES}*{'(- )?' * bool(at)}|( -)?{_EDGES}+$", "", pieces[at])
        for part in _candidates(text, key):
            if label_for(part, key) not in (None, TOTAL, UNKNOWN):
                pieces[at] = f"{{{key}}}".join(pieces[at].rsplit(part, 1))
                return "".join(pieces)
    return pattern


def _pattern(name: str, keys: Sequence[str]) -> str:
    if {"year", "age"} & set(keys) and (sex := sex_in(name)):
        name = f"{name[: sex.start()]}{{sex}}{name[sex.end() :]}"
    for key in keys:
        name = _with_placeholder(name, key)
    return name


def _is_series(headers: Headers, key: str, pattern: str) -> bool:
    """The columns 1, 2 and 3 are no ages, and 15, 20 and 25 no orders. One year in other words is no key."""
    if key == "year":
        return len(headers) > 1 or not re.search(r"\w", re.sub(r"\{\w+\}", "", pattern))
    spans = {span for labels in headers.values() if (span := span_of(labels[key], key))}
    starts = [span.first or span.last or 0 for span in spans]
    return len(starts) > 1 and (max(starts) >= 15 if key == "age" else min(starts) <= 1)


def _totals_beside(columns: Sequence[str], key: str) -> list[str]:
    """Patterns for the total and the unknown of a series, which may lack its words."""
    # Beside births by order, a column of women is their denominator, and not their total.
    women = frozenset() if key == "parity" else all_names("exposure")
    named = [c for c in columns if not bare(c, key) and plain_name(c) not in women]
    return [f"{{{key}}}"] * any(label_for(column, key) for column in columns) + named


def _patterns(table: Table, keys: Sequence[str]) -> list[str]:
    """Those for columns that have the last of these keys, and perhaps the others."""
    free, main = table.free_columns, keys[-1]
    own = {column: pattern for column in free if main in placeholders(pattern := _pattern(column, keys))}
    common = [pattern for pattern, _ in Counter(own.values()).most_common(_MOST_TRIED)]
    fitting = {pattern: headers_of(free, Layout(wide=[pattern])) for pattern in common}
    best = max(common, key=lambda pattern: (len(fitting[pattern]), len(placeholders(pattern))), default="")
    if not best or not _is_series(fitting[best], main, best):
        return []
    others = {column: pattern for column, pattern in own.items() if column not in fitting[best]}
    totals = [pattern for pattern in others.values() if is_total(re.sub(r"\{\w+\}|[|_]", "", pattern))]
    is_plain = best == f"{{{main}}}" and len(fitting[best]) > len(others)
    if len(totals) < len(others) and not is_plain:
        raise table.misshapen(f"the columns {listing(own, 12)} hold more than one kind of figure by {main}.")
    if placeholders(best) == [main] != ["year"]:
        totals += _totals_beside([column for column in free if column not in {*own, *fitting[best]}], main)
    return list(dict.fromkeys([best, *totals]))


def _holds(column: str) -> str | None:
    """What a header such as B1 or asfr_2020 says that its figures are."""
    name = column.lower()
    return (
        "rates"
        if re.match(names_for("rate"), name)
        else "births"
        if re.match(r"births|bo?\d", name)
        else None
    )


def with_wide_guess(table: Table, order_key: str) -> Table:
    """The table with a row for each figure, if it has columns in place of a key that it lacks."""
    is_settled = table.reading.layout.wide is not None or FIGURE in table
    if is_settled or table.spent & {"births", "rate", "women"} or "birth_date" in table:
        return table
    years = ["year"] * ("year" not in table)
    for keys in [*([*years, key] for key in ("age", order_key) if key not in table), years]:
        if keys and (patterns := _patterns(table, keys)):
            headers = headers_of(table.free_columns, Layout(wide=patterns))
            first = next(
                (c for c, labels in headers.items() if not {TOTAL, UNKNOWN} & {*labels.values()}), ""
            )
            holds = _holds(first) if order_key == "birth_order" and not table.holds else None
            return as_guessed(table, wide=patterns, holds=holds)
    return table
