"""A column of years that holds more or less than a year: 2020Q3, 2020-07, 1 July 2020, 2010 - 2015."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date

from tfrsql.readers.messages import give_column, listing, option, where_flag
from tfrsql.readers.names import OTHER_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.date_text import readings
from tfrsql.readers.values.labels import Span, year_label
from tfrsql.readers.values.lookup import as_text, lookup

_YEAR = "((?:1[7-9]|2[01])[0-9]{2})"
_PERIOD = re.compile(rf"{_YEAR} ?([-\u2013\u2014/_]|to) ?{_YEAR}")
_SHORT_PERIOD = re.compile(rf"{_YEAR}[-\u2013/]([0-9]{{2}})")
_PARTS = {
    "quarter": re.compile(rf"(?i){_YEAR}[- ]?(?:q|kw?|t)0?([1-4])"),
    "month": re.compile(rf"(?i){_YEAR}(?:[-.]|-?m{{1,2}})(0[1-9]|1[0-2])"),
}
_LONGEST_PERIOD = 25


def period_of(text: str) -> tuple[int, int] | None:
    """The first and last year. A year that runs from one into the next, as 2019/20, is the first alone."""
    if found := _PERIOD.fullmatch(text.strip()):
        first, last = int(found[1]), int(found[3])
        if 0 < last - first <= _LONGEST_PERIOD:
            return (first, first) if found[2] == "/" and last == first + 1 else (first, last)
    if (found := _SHORT_PERIOD.fullmatch(text.strip())) and int(found[2]) == (int(found[1]) + 1) % 100:
        return int(found[1]), int(found[1])
    return None


def _day_of(text: str) -> date | None:
    """The first day of a quarter or month, or a date, whose day comes first where that is in doubt."""
    for unit, months in (("quarter", 3), ("month", 1)):
        if found := _PARTS[unit].fullmatch(text.strip()):
            return date(int(found[1]), months * (int(found[2]) - 1) + 1, 1)
    days = list(readings(text).values()) if re.search(_YEAR, text) else []
    return days[0] if len({day.year for day in days}) == 1 else None


def _relabelled(table: Table, years: Mapping[str, int], **more: str) -> Table:
    texts = {text: str(year) for text, year in years.items()}
    return table.with_columns(
        {**more, "year": f"coalesce({lookup(as_text('year'), texts, 'VARCHAR')}, {as_text('year')})"}
    )


def _with_periods(table: Table, periods: Mapping[str, tuple[int, int]], others: Sequence[str]) -> Table:
    years = {text: (first + last) // 2 for text, (first, last) in periods.items()}
    taken = {label.first: text for text in others if isinstance(label := year_label(text), Span)}
    for text, year in years.items():
        if taken.setdefault(year, text) != text:
            raise table.error(
                f"{table.origin('year')} has both {text!r} and {taken[year]!r}, which overlap. Keep one "
                f"with {option('where')}.",
                where_flag(table.origin("year"), text, "<>"),
            )
    example = min(years)
    table.inform(f"a period counts under its middle year, as {example!r} does under {years[example]}")
    return replace(_relabelled(table, years), periods=frozenset(p for p in periods.values() if p[0] < p[1]))


def _with_parts_of_years(table: Table, days: Mapping[str, date], amount: str | None) -> Table:
    years = {text: day.year for text, day in days.items()}
    unit = next((unit for unit, pattern in _PARTS.items() if all(map(pattern.fullmatch, days))), None)
    if amount in ("births", None) and unit and unit not in table:
        parts = {text: (day.month + 2) // 3 if unit == "quarter" else day.month for text, day in days.items()}
        return _relabelled(table, years, **{unit: lookup(as_text("year"), parts, "INTEGER")})
    if amount == "rate" and (unit or len(set(years.values())) < len(years)):
        raise table.error(f"{table.origin('year')} has parts of years, as {min(days)!r}. Give rates by year.")
    return _relabelled(table, years)


def _with_days_of_count(table: Table, days: Mapping[str, date]) -> Table:
    if len({day.year for day in days.values()}) < len(days):
        middle = min(days, key=lambda text: (abs(days[text].month - 7), days[text].day))
        raise table.error(
            f"{table.origin('year')} has several dates in a year, as {listing(days, 4)}, whose women "
            "cannot be added. "
            f"Keep the count at mid-year with {option('where')}.",
            where_flag(table.origin("year"), re.sub(_YEAR, "%", middle, count=1), "LIKE"),
        )
    return table.with_columns({"year": lookup(as_text("year"), days, "DATE")})


def with_plain_years(table: Table, amount: str | None) -> Table:
    """Years in place of periods, quarters and months. Counts of women get their dates."""
    if "year" not in table or not table.is_text("year"):
        return table
    texts = [text for text in table.distinct("year") if text not in table.reading.read.missing]
    odd = [text for text in texts if year_label(text) is None]
    if not odd:
        return table
    if len(periods := {text: period for text in odd if (period := period_of(text))}) == len(odd):
        return _with_periods(table, periods, texts)
    days = {text: day for text in odd if (day := _day_of(text))}
    # A slip among plain years is reported with its line.
    if len(days) < len(odd) or any(isinstance(year_label(text), Span) for text in texts):
        return table
    if amount in ("exposure", "women"):
        return _with_days_of_count(table, days)
    return _with_parts_of_years(table, days, amount)


def refuse_counts_over_periods(tables: Mapping[str, Table]) -> None:
    """The births of five years over the women of one would give five times the rate."""
    births = tables.get("births")
    women = tables.get("population", births)
    if not births or not women or "births" not in births or "exposure" not in women:
        return
    is_computed = any(
        c in t.mapped and c not in t.origins for t, c in ((births, "births"), (women, "exposure"))
    )
    are_years_lived = plain_name(women.origin("exposure")) in {"exposure", *OTHER_NAMES["exposure"][0]}
    if is_computed or (births.periods == women.periods and (are_years_lived or not births.periods)):
        return
    table = births if births.periods else women
    first, last = min(table.periods)
    raise table.error(
        f"it has periods such as {first}-{last}, so its figures may be sums over several years or yearly "
        "means. "
        f"Make the births and the women cover as many years: {give_column('exposure', 'COLUMN * 5')}, "
        "or the same with * 1 if they do."
    )
