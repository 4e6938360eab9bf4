"""The columns that key a table's rows (year, month, age, order), from labels to numbers."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise

from tfrsql.quoting import quote_name
from tfrsql.readers.messages import option
from tfrsql.readers.table import Table
from tfrsql.readers.values.labels import Label, Other, Span, age_label, month_label, order_label, year_label
from tfrsql.readers.values.lookup import as_text, lookup
from tfrsql.readers.values.markers import is_label
from tfrsql.readers.values.numbers import is_marked

Labels = Mapping[str, Label]
"""What each value of a column means."""

_KEYS: dict[str, tuple[Callable[[str], Label | None], str]] = {
    "year": (year_label, "a year"),
    "quarter": (month_label, "a quarter"),
    "month": (month_label, "a month"),
    "age": (age_label, "an age or an age group"),
    "father_age": (age_label, "an age or an age group"),
    "birth_order": (order_label, "a birth order"),
    "parity": (order_label, "a parity"),
}
KEYS = tuple(key for key in _KEYS if key != "father_age")
_GROUP = 5


def with_value_labels(
    table: Table,
    column: str,
    wanted: Callable[[str, str], object] = lambda _, text: text,
    of_text: bool = False,
) -> Table:
    """A coded column as text, with the label in place of each code. Codes that are text need `of_text`."""
    codes = {code: text for code, text in table.value_labels.get(column, {}).items() if wanted(code, text)}
    if not codes or not (of_text or table.is_number(column)):
        return table
    return table.with_columns(
        {column: f"coalesce({lookup(as_text(column), codes, 'VARCHAR')}, {as_text(column)})"}
    )


def _labels(table: Table, column: str, texts: list[str]) -> Labels:
    parse, expected = _KEYS[column]
    labels = {}
    for text in texts:
        if (label := parse(text)) is None:
            raise table.bad_value(
                column,
                text,
                f"is not {expected}. If it is one in other words, say which under [labels.{column}] in a "
                f"layout. If it means unknown, name it with {option('missing')}. Otherwise correct it, or "
                f"leave such rows out with {option('where')}.",
            )
        labels[text] = label
    return _with_ends_left_out(table, labels) if column.endswith("age") else labels


def _with_ends_left_out(table: Table, labels: Labels) -> Labels:
    """Where each group ends at the start of the next, as in 15-20 and 20-25, that age is the next's."""
    spans = spans_of(labels)
    groups = {
        text: (first, last)
        for text, (first, last) in spans.items()
        if first is not None and last is not None and first < last
    }
    starts = {span.first for span in spans.values()}
    shorter = {
        text: Span(None, last - 1)
        for text, (first, last) in spans.items()
        if first is None and last is not None and last in starts and is_label("loosely_below", text)
    }
    ordered = sorted(set(groups.values()))
    shared = sum(last in {first for first, _ in ordered} for _, last in ordered)
    in_fives = all((last - first) % _GROUP == 0 for first, last in ordered)
    if shared >= 2 and (in_fives or all(lower[1] == upper[0] for lower, upper in pairwise(ordered))):
        shorter |= {text: Span(first, last - 1) for text, (first, last) in groups.items()}
    if shorter:
        example = min(shorter)
        table.inform(
            f"the age groups share their ends, so {example!r} is taken for {shorter[example].first or 0} "
            f"to {shorter[example].last}"
        )
    return {**labels, **shorter}


def _says_more(column: str, code: str, text: str) -> bool:
    """Whether a value label must be read, because the code may not be the number that it stands for."""
    return bool(_KEYS[column][0](text)) or re.findall("[0-9]+", text) != [code]


def _without_marked(table: Table, column: str) -> Table:
    if not (markers := table.reading.read.missing):
        return table
    marked = is_marked(table, column, markers)
    return table.with_columns({column: f"CASE WHEN {marked} THEN NULL ELSE {quote_name(column)} END"})


def read_keys(table: Table, columns: list[str]) -> tuple[Table, dict[str, Labels]]:
    """The table with the caller's missing markers as NULL, and the labels of each column that holds text."""
    if table.types.get("year", "").startswith(("DATE", "TIMESTAMP")):
        table = table.with_columns({"year": "year(year)"})
    for column in columns:
        # Month 9 is September, whatever 9 stands for in other columns.
        if not (column in ("month", "quarter") and table.is_number(column)):
            table = _without_marked(table, column)
        if table.value_labels.get(column):
            table = with_value_labels(table, column, partial(_says_more, column), of_text=True)
            table = _without_marked(table, column)
    texts = [column for column in columns if table.is_text(column)]
    if not texts:
        return table, {}
    (found,) = table.rows(", ".join(f"list(DISTINCT {as_text(column)})" for column in texts))
    return table, {
        column: _labels(table, column, sorted(text for text in values or () if text is not None))
        for column, values in zip(texts, found, strict=True)
    }


def spans_of(labels: Labels) -> dict[str, Span]:
    return {text: label for text, label in labels.items() if not isinstance(label, Other)}


def closed_ages(labels: Labels) -> dict[str, range]:
    """The ages of each label. An open one is five years wide among groups, and else a single age."""
    spans = spans_of(labels)
    closed = [
        range(first, last + 1) for first, last in spans.values() if first is not None and last is not None
    ]
    ages = {}
    for text, (first, last) in spans.items():
        width = _GROUP if text.startswith("Y_") or any(len(other) >= _GROUP for other in closed) else 1
        if first is None:
            assert last is not None
            first = max(last + 1 - width, 0)
        elif last is None:
            # After 40-44, "over 45" includes 45.
            ends = {other.stop for other in closed}
            first -= first not in ends and first - 1 in ends
            last = first + width - 1
        ages[text] = range(first, last + 1)
    return ages


def _age_columns(table: Table, labels: Labels, keeps_open: bool) -> dict[str, str]:
    ages = closed_ages(labels)
    columns = {"age": lookup(as_text("age"), {text: span.start for text, span in ages.items()}, "INTEGER")}
    if any(len(span) > 1 for span in ages.values()):
        # As in SQL, births at 35+ have no width. That tells them from births that were cut off at 39.
        early = [t for t, span in spans_of(labels).items() if span.last is None and ages[t].stop <= 44]
        closed = {text: len(span) for text, span in ages.items() if not (keeps_open and text in early)}
        widths = lookup(as_text("age"), closed, "INTEGER")
        columns["age_width"] = f"coalesce(age_width, {widths})" if "age_width" in table else widths
    return columns


def _with_open_end(table: Table, column: str, labels: Labels) -> Table:
    """An order such as 4+ is the open one. So is 4-5, as the orders above 4 cannot be told apart."""
    wide = {text: span.first for text, span in spans_of(labels).items() if span.first != span.last}
    if wide and (lowest := table.rows(f"min({lookup(as_text(column), wide, 'INTEGER')})")[0][0]) is not None:
        return replace(table, open_ends={**table.open_ends, column: lowest})
    return table


def with_numbered_keys(table: Table, labels: Mapping[str, Labels], keeps_open: bool = False) -> Table:
    columns = {}
    for column, found in labels.items():
        if column == "age":
            columns.update(_age_columns(table, found, keeps_open))
        else:
            table = _with_open_end(table, column, found)
            firsts = {text: span.first for text, span in spans_of(found).items()}
            columns[column] = lookup(as_text(column), firsts, "INTEGER")
    return table.with_columns(columns)
