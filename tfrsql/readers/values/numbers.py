"""Columns of text as numbers, whatever their decimal mark, thousands separators, flags and markers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.messages import listing, option
from tfrsql.readers.table import Table
from tfrsql.readers.values.lookup import among, as_text
from tfrsql.readers.values.markers import is_missing

_SPACERS = " '\u2019\u00a0\u202f\u2009"
_FLAGS = r" [bcdefimnprsuz]{1,6}| [a-z]{0,6}@[A-Z]{1,2}| ?\[[a-z]{1,3}\]| ?\([a-z]{1,3}\)| ?\*+"
_FOOTNOTES = r" [0-9]{1,2}\)| ?\([0-9]\)| ?\[[0-9]\]| ?⁽?[⁰¹²³⁴-⁹]{1,2}[)⁾]?"
# For Python and DuckDB alike. The group is the number without its flags.
_FIGURE = (
    rf"^\s*([-+{chr(0x2212)}]?[.,]?[0-9][0-9.,{_SPACERS}]*?(?:[eE][-+]?[0-9]{{1,3}})?)"
    rf"(?:{_FLAGS}|{_FOOTNOTES})?\s*$"
)
_SUPPRESSED = re.compile(r"(<=?|\u2264) ?[0-9]+")
_PLAIN = "',\u2212', '.-'"
_OTHER_MARK = {".": ",", ",": "."}


def decimal_marks(text: str) -> set[str]:
    """The decimal marks with which the text is a number."""
    figure = re.match(_FIGURE, text, re.ASCII)
    marks = set()
    for mark, other in _OTHER_MARK.items():
        in_lakhs = r"[1-9]\d?(?:,\d\d)+,\d{3}" if other == "," else "(?!)"
        grouped = rf"[1-9]\d{{0,2}}([{other}{_SPACERS}])\d{{3}}(?:\1\d{{3}})*|{in_lakhs}"
        number = rf"[-+\u2212]?(?:(?:\d+|{grouped})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][-+]?\d+)?"
        if figure and re.fullmatch(number, figure[1]):
            marks.add(mark)
    return marks


@dataclass(frozen=True)
class _Shape:
    """The values of a column that differ only in their digits."""

    column: str
    example: str
    rows: int
    marks: set[str]


def _zeros(table: Table) -> list[str]:
    read = table.reading.read
    return [*read.zero, *(marker for marker in table.zeros if marker not in read.missing)]


def _shapes(table: Table, columns: Sequence[str]) -> list[_Shape]:
    read = table.reading.read
    values = table.select(
        f"unnest({quote_value(list(columns))}) AS name, unnest([{', '.join(map(as_text, columns))}]) AS text"
    )
    rows = values.where(f"text IS NOT NULL AND NOT {among('text', [*read.missing, *_zeros(table)])}").rows(
        "name, max(text), count(*)",
        "GROUP BY name, regexp_replace(text, '[0-9]', '9', 'g'), regexp_matches(text, '^[^0-9]*0') "
        "ORDER BY 1, 2",
    )
    return [_Shape(column, text, count, decimal_marks(text)) for column, text, count in rows]


def _evident_mark(shapes: Sequence[_Shape]) -> str | None:
    """The mark that most of the values which allow only one call for."""
    votes = {mark: sum(shape.rows for shape in shapes if shape.marks == {mark}) for mark in _OTHER_MARK}
    return max(votes, key=votes.__getitem__) if any(votes.values()) else None


def _mark_elsewhere(table: Table, columns: Sequence[str]) -> str | None:
    """What the other columns of a small text file show."""
    if not (table.is_small and table.delimiter):
        return None
    others = [column for column in table.columns if column not in columns and table.is_text(column)]
    shapes = _shapes(table, others) if others else []
    not_numbers = {shape.column for shape in shapes if not shape.marks and not is_missing(shape.example)}
    commas = _evident_mark([shape for shape in shapes if shape.column not in not_numbers]) == ","
    return "," if commas else "." if "DOUBLE" in table.types.values() else None


def _must_be_thousands(table: Table, columns: Sequence[str]) -> bool:
    """Read with decimals, the women would mostly be fewer than the births beside them."""
    if list(columns) != ["exposure"] or "births" not in table or not table.is_number("births"):
        return False
    women = "TRY_CAST(replace(exposure, ',', '.') AS DOUBLE)"
    return bool(table.start().rows(f"avg(CAST(births > {women} AS INTEGER)) > 0.5")[0][0])


def _mark(table: Table, columns: Sequence[str], shapes: Sequence[_Shape], are_counts: bool) -> str:
    if mark := table.reading.read.decimal or _evident_mark(shapes):
        return mark
    doubtful = [shape for shape in shapes if re.search("[.,]", shape.example)]
    if not doubtful:
        return "."
    # Every mark stands before three digits, as in 1.234 and 1,234.
    first = doubtful[0]
    seen = "." if "." in first.example else ","
    if any(_OTHER_MARK[seen] in shape.example for shape in doubtful):
        raise _ambiguous(table, first)
    if not are_counts:
        return seen
    if _must_be_thousands(table, columns):
        return _OTHER_MARK[seen]
    if mark := _mark_elsewhere(table, columns):
        return mark
    whole = [shape.example for shape in shapes if shape not in doubtful and shape.example.strip("0 ")]
    # A sheet's own numbers never come in this form, so there it is text as somebody typed it.
    if seen == "." and table.delimiter in (",", " ", None) and not table.is_sheet:
        if whole:
            raise _ambiguous(table, first)
        return seen
    # Among three decimals everywhere, a whole number would be written 987.000.
    is_grouped = whole and sum(shape.rows for shape in doubtful) >= 3
    if (table.delimiter == "," or is_grouped) and not any(re.search("[0-9]{4}", text) for text in whole):
        return _OTHER_MARK[seen]
    raise _ambiguous(table, first)


def _ambiguous(table: Table, shape: _Shape) -> Exception:
    remedy = f"may have decimals or thousands. Give the decimal mark with {option('decimal')}."
    return table.bad_value(shape.column, shape.example, remedy, ["--decimal", "."], ["--decimal", ","])


def _from_text(table: Table, columns: Sequence[str], are_counts: bool) -> dict[str, str]:
    shapes = _shapes(table, columns)
    markers = [shape for shape in shapes if not shape.marks]
    for shape in markers:
        if not is_missing(shape.example) and not _SUPPRESSED.fullmatch(shape.example.strip()):
            remedy = f"is not a number. Correct it, or name it with {option('missing')} or {option('zero')}."
            raise table.bad_value(shape.column, shape.example, remedy, ["--missing", shape.example.strip()])
    numbers = [shape for shape in shapes if shape.marks]
    mark = _mark(table, columns, numbers, are_counts)
    for shape in numbers:
        if mark not in shape.marks:
            remedy = (
                f"is not a number with the decimal mark {mark!r}. Correct it, or give {option('decimal')}."
            )
            raise table.bad_value(shape.column, shape.example, remedy)
    if grouped := next((shape.example for shape in numbers if _OTHER_MARK[mark] in shape.example), None):
        table.inform(f"took {_OTHER_MARK[mark]!r} for a thousands separator, as in {grouped}")
    if shown := sorted({shape.example.strip() for shape in markers} - {""}):
        table.inform(
            f"took {listing(map(repr, shown), 5)} as missing. If one means none, "
            f"name it with {option('zero')}."
        )
    separators = quote_value(f"[{_OTHER_MARK[mark]}{_SPACERS}]")
    digits = {c: f"regexp_extract({as_text(c)}, {quote_value(_FIGURE)}, 1)" for c in columns}
    return {
        column: f"TRY_CAST(translate(regexp_replace({sql}, {separators}, '', 'g'), {_PLAIN}) AS DOUBLE)"
        for column, sql in digits.items()
    }


def is_marked(table: Table, column: str, markers: Sequence[str]) -> str:
    """Whether the column has one of the caller's markers. An empty marker stands for an empty cell."""
    name = quote_name(column)
    if table.is_number(column):
        numbers = [marker for marker in markers if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", marker)]
        found = f"{name} IN ({', '.join(numbers)})" if numbers else "FALSE"
    else:
        found = among(column, markers)
    return f"({found} OR {name} IS NULL)" if "" in markers else found


def with_numbers(table: Table, columns: Sequence[str], are_counts: bool = True) -> Table:
    """Those of the columns that the table has, as numbers. They share one decimal mark.

    `are_counts` says that they may reach a thousand, as rates do not.
    """
    read = table.reading.read
    columns = [column for column in columns if column in table and column not in table.settled]
    texts = [column for column in columns if table.is_text(column)]
    converted = _from_text(table, texts, are_counts and not table.unit) if texts else {}
    for column in columns:
        labels = table.value_labels.get(column, {})
        missing = [
            *read.missing,
            *(code for code, text in labels.items() if code != "0" and is_missing(text)),
        ]
        if missing or _zeros(table):
            converted[column] = (
                f"CASE WHEN {is_marked(table, column, _zeros(table))} THEN 0 "
                f"WHEN {is_marked(table, column, missing)} THEN NULL "
                f"ELSE {converted.get(column, quote_name(column))} END"
            )
    return replace(table.with_columns(converted), settled=table.settled | set(columns))
