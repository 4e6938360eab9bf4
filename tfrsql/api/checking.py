"""What is wrong with the data."""

from collections.abc import Sequence

import pandas as pd

from tfrsql.compiler.rules import WHOLE_INPUT
from tfrsql.errors import UnreadableTable
from tfrsql.lists import as_list

_TYPES = {"year": "Int32", "last_year": "Int32", "affected": "float64", "share": "float64"}
_COLUMNS = "severity finding found_in year last_year affected affected_unit share message remedy"


def _finding(severity: str, name: str, place: str, problem: str, by: Sequence[str] | None) -> pd.DataFrame:
    strata = as_list(by)
    message, _, remedy = problem.rpartition(". ")
    if not message or not remedy[:1].isupper():
        message, remedy = problem, "Correct the table." if severity == "error" else "Check the table."
    found = {
        "severity": severity,
        "finding": name,
        "found_in": f"{WHOLE_INPUT}; " * bool(strata) + place,
        "message": message.removesuffix(".") + ".",
        "remedy": remedy,
    }
    names = [*strata, *_COLUMNS.split()]
    return pd.DataFrame([found], columns=names).astype(dict.fromkeys(names, "string") | _TYPES)


def unreadable_finding(error: UnreadableTable, by: Sequence[str] | None) -> pd.DataFrame:
    """The one finding where the readers refuse a table, so that the macro never sees it."""
    return _finding("error", "unreadable_table", error.place, error.problem, by)


def reading_finding(warning: str, by: Sequence[str] | None) -> pd.DataFrame:
    """A reader's warning, which begins with the table's name."""
    place, _, problem = warning.partition(": ")
    return _finding("warning", "doubtful_reading", place, problem or warning, by)
