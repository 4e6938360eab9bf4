"""The day on which a population was counted. What is said here quotes nothing from the table."""

import re

from tfrsql.errors import Refusal
from tfrsql.quoting import quote_name
from tfrsql.readers.layout.keys import Layout
from tfrsql.readers.messages import give_column, option
from tfrsql.readers.table import Table
from tfrsql.readers.values.markers import is_label

_DAYS = {"year_start": "1 January", "year_end": "31 December", "mid_year": None}
# In a title, one may be the day of printing.
_WHOLE_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?(st|th)?[ ./]+\w+[ ./]+\d{4}|[A-Za-z]+\.? \d\d?, \d{4}")
_HINT_OF_JANUARY = re.compile(r"(?i)pjan|d2jan|population size|\b1(st|\.)? januar|january 1(st)?\b")


def _titles(women: Table) -> list[str]:
    return [" ".join(note.split()) for note in women.notes[:3]]


def _declared_days(women: Table) -> list[str]:
    """The surest first. The caller's own year stands."""
    is_set = "year" in women.mapped and "year" not in women.origins
    if is_set and not re.fullmatch(r"\d\d-\d\d", women.counted_on):
        return []
    texts = [women.counted_on, *(_WHOLE_DATE.sub("", title) for title in _titles(women))]
    return [day for text in texts for day in _DAYS if is_label(day, text)]


def is_of_december(women: Table) -> bool:
    return _declared_days(women)[:1] == ["year_end"]


def question_the_day(women: Table) -> None:
    """For counts that are not to be averaged, and so would pass for the mean over the year."""
    if women.reading.stated.counted_on:
        return
    days = _declared_days(women)
    remedy = f"To average the counts over each year, give {option('january_first')}."
    if days and "mid_year" not in days and women.reading.is_for_a_job:
        problem = (
            f"it says that it is counted on {_DAYS[days[0]]}, but rates need the mean over the year. "
            f'If it holds that already, put counted_on = "mid-year" in its layout. {remedy}'
        )
        raise Refusal(women.label, problem, remedies=[["--january-first"]])
    if _HINT_OF_JANUARY.search(" ".join([women.label, *women.notes[:3], women.origin("exposure")])):
        days.append("year_start")
    if day := next(filter(None, map(_DAYS.get, days)), None):
        women.advise(f"it seems to be counted on {day}. {remedy}")


def as_of_january(women: Table) -> Table:
    """Counts that are to be averaged, each under the year that it starts."""
    days = _declared_days(women)
    is_december = is_of_december(women)
    women.reading.propose(Layout(counted_on="12-31" if is_december else "01-01"))
    if is_december:
        women.inform("took each count on 31 December for that of the next 1 January")
        return women.with_columns({"year": "year + 1"})
    if days[:1] == ["mid_year"]:
        raise women.error(
            f"it says that it holds the mean over the year already. Leave out {option('january_first')}."
        )
    is_set = "year" in women.mapped and "year" not in women.origins
    if not days and not is_set and any(is_label("year_end", title) for title in _titles(women)):
        year = quote_name(women.origin("year"))
        raise women.error(
            f"its title names 31 December. If the women are counted then, "
            f"{give_column('population.year', year + '+1')}. If on 1 January, "
            f"{give_column('population.year', year + '+0')}."
        )
    return women
