"""What is wrong with the data."""

import logging
from collections.abc import Callable, Sequence

import pandas as pd

from tfrsql.compiler.rules import WHOLE_INPUT
from tfrsql.errors import UnreadableTable
from tfrsql.lists import as_list
from tfrsql.reporting.inputs import overheard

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


def reading_findings(heard: Sequence[tuple[int, str]], by: Sequence[str] | None) -> list[pd.DataFrame]:
    """One for each warning among the readers' messages, which begin with the table's name."""
    said = dict.fromkeys(message.partition(": ") for level, message in heard if level >= logging.WARNING)
    return [
        _finding("warning", "doubtful_reading", place, problem or place, by) for place, _, problem in said
    ]


def with_readers_findings(run: Callable[[], pd.DataFrame], by: Sequence[str] | None) -> pd.DataFrame:
    """The check's findings, with those of the readers after its errors."""
    try:
        with overheard(least=logging.WARNING) as heard:
            found = run()
    except UnreadableTable as error:
        return unreadable_finding(error, by)
    if not (added := reading_findings(heard, by)):
        return found
    rows, is_error = found.reindex(range(len(found) + len(added))), found["severity"] == "error"
    for at, finding in enumerate(added, len(found)):
        for name, value in finding.iloc[0].dropna().items():
            rows.loc[at, str(name)] = value
    return rows.loc[[*found.index[is_error], *rows.index[len(found) :], *found.index[~is_error]]].reset_index(
        drop=True
    )
