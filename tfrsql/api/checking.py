"""What is wrong with the data."""

from collections.abc import Sequence

import pandas as pd

from tfrsql.compiler.rules import WHOLE_INPUT
from tfrsql.errors import UnreadableTable
from tfrsql.lists import as_list

_TYPES = {"year": "Int32", "last_year": "Int32", "affected": "float64", "share": "float64"}
_COLUMNS = "severity finding found_in year last_year affected affected_unit share message remedy"


def unreadable_finding(error: UnreadableTable, by: Sequence[str] | None) -> pd.DataFrame:
    """The one finding where the readers refuse a table, so that the macro never sees it."""
    strata = as_list(by)
    message, _, remedy = error.problem.rpartition(". ")
    if not message or not remedy[:1].isupper():
        message, remedy = error.problem, "Correct the table."
    found = {
        "severity": "error",
        "finding": "unreadable_table",
        "found_in": f"{WHOLE_INPUT}; " * bool(strata) + error.place,
        "message": message.removesuffix(".") + ".",
        "remedy": remedy,
    }
    names = [*strata, *_COLUMNS.split()]
    return pd.DataFrame([found], columns=names).astype(dict.fromkeys(names, "string") | _TYPES)
