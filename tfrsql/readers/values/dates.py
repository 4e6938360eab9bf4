"""Columns of text or numbers as dates. The whole column decides the order of day and month."""

from collections.abc import Mapping, Sequence
from datetime import date

from tfrsql.quoting import quote_value
from tfrsql.readers.messages import option
from tfrsql.readers.table import Table
from tfrsql.readers.values.date_text import (
    ORDERS,
    TIME_OF_DAY,
    day_count,
    in_format,
    is_placeholder,
    readings,
)
from tfrsql.readers.values.lookup import as_text, lookup
from tfrsql.readers.values.markers import is_missing

# 1982 in Excel. Counted from 1960 or 1970, as other programs do, this day lies decades ahead.
_SURELY_EXCEL = 30_000

Readings = Mapping[str, Mapping[str, date]]


def _remedy() -> str:
    return f"Correct it, name it with {option('missing')}, or give {option('date_format')}."


def _day_text(column: str) -> str:
    without_time = f"regexp_replace(trim({as_text(column)}), {quote_value(TIME_OF_DAY)}, '')"
    return rf"regexp_replace({without_time}, '^(\d{{5}})[.,]\d+$', '\1')"


def _texts(table: Table, columns: Sequence[str]) -> dict[str, list[str]]:
    (found,) = table.rows(", ".join(f"list(DISTINCT {_day_text(column)})" for column in columns))
    skipped = {None, *table.reading.read.missing}
    return {
        column: sorted(
            text
            for text in texts or ()
            if text not in skipped and not is_missing(text) and not is_placeholder(text)
        )
        for column, texts in zip(columns, found, strict=True)
    }


def _in_given_format(table: Table, column: str, texts: Sequence[str], date_format: str) -> dict[str, date]:
    dates = {}
    for text in texts:
        if (found := in_format(text, date_format)) is None:
            raise table.bad_value(column, text, f"is not a date in the format {date_format}. {_remedy()}")
        dates[text] = found
    return dates


def _fitting_orders(table: Table, column: str, options: Readings) -> list[str]:
    """The orders that suit every value."""
    misfits = {
        order: [text for text, found in options.items() if order not in found and "any" not in found]
        for order in (*ORDERS, "ym")
    }
    if fewest := min(misfits.values(), key=len):
        problem = (
            "has day and month in another order than other rows" if options[fewest[0]] else "is not a date"
        )
        raise table.bad_value(column, fewest[0], f"{problem}. {_remedy()}")
    return [order for order, texts in misfits.items() if not texts]


def _refuse_half_converted(table: Table, column: str, options: Readings) -> None:
    """A spreadsheet of another country swaps day and month where it can, and leaves the rest as text."""
    converted = [found["any"] for found in options.values() if "any" in found]
    left = [text for text, found in options.items() if "any" not in found]
    if len(converted) >= 5 and left and all(found.day <= 12 for found in converted):
        raise table.bad_value(
            column,
            left[0],
            "is text, while only dates up to the 12th were converted, so a spreadsheet has probably swapped "
            f"their day and month. Export the dates again, or accept them with {option('date_format')}.",
        )


def _chosen(table: Table, column: str, options: Readings, orders: Sequence[str]) -> dict[str, date]:
    for text, found in options.items():
        if len(possible := {found[order]: order for order in orders if order in found}) > 1:
            choices = [f"{day:%d %B %Y} ({ORDERS.get(order, '%Y%m')})" for day, order in possible.items()]
            raise table.bad_value(
                column, text, f"may be {' or '.join(choices)}. Give {option('date_format')}."
            )
    return {text: found.get("any") or found[orders[0]] for text, found in options.items()}


def _detected(table: Table, texts: Mapping[str, Sequence[str]]) -> dict[str, dict[str, date]]:
    options = {column: {text: readings(text) for text in texts[column]} for column in texts}
    counts = {c: {text: days for text in texts[c] if (days := day_count(text)) is not None} for c in texts}
    latest = max((days for column in counts.values() for days in column.values()), default=0)
    for column, numbers in counts.items():
        # A stray number among written dates is a slip, or a date that lost its first zero.
        if len(numbers) > len(texts[column]) / 2:
            if all(1800 <= days <= 2200 for days in numbers.values()):
                raise table.bad_value(
                    column, min(numbers), "is a year, not a date. Give the year and the age."
                )
            if latest < _SURELY_EXCEL:
                remedy = (
                    f"may count days from 1900, 1960 or 1970. Set {option('date_format')} to excel, "
                    "sas or unix."
                )
                raise table.bad_value(column, min(numbers), remedy)
            table.inform(f"took the numbers in {table.origin(column)} for Excel's dates")
            serials = _in_given_format(table, column, list(numbers), "excel")
            options[column].update({text: {"any": found} for text, found in serials.items()})
    orders = {column: _fitting_orders(table, column, options[column]) for column in texts}
    shared = [order for order in ORDERS if all(order in fitting for fitting in orders.values())]
    for column in texts:
        _refuse_half_converted(table, column, options[column])
        if len(options[column]) > 1 and all(
            found.get("any", date.min).day == 15 for found in options[column].values()
        ):
            table.inform(f"{table.origin(column)} gives only months, so each date counts as the 15th")
    return {column: _chosen(table, column, options[column], shared or orders[column]) for column in texts}


def with_dates(table: Table, columns: Sequence[str]) -> Table:
    """Those of the columns that the table has, as dates."""
    columns = [c for c in columns if c in table and (table.is_text(c) or table.is_number(c))]
    if not columns:
        return table
    texts = _texts(table, columns)
    if date_format := table.reading.read.date_format:
        dates = {column: _in_given_format(table, column, texts[column], date_format) for column in columns}
    else:
        dates = _detected(table, texts)
    return table.with_columns(
        {column: lookup(_day_text(column), dates[column], "DATE") for column in columns}
    )
