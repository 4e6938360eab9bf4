"""A table as CSV text that a spreadsheet opens safely."""

from typing import Any

import pandas as pd

_FORMULA_MARKS = ("=", "+", "-", "@", "\t", "\r")


def _number(value: Any) -> str:
    """To 8 significant digits, but a large count in full."""
    return f"{value:.0f}" if abs(value) >= 1e7 else f"{value:.8g}"


def _inert(value: object) -> object:
    return f"'{value}" if isinstance(value, str) and value.startswith(_FORMULA_MARKS) else value


def csv_text(table: pd.DataFrame) -> str:
    """An apostrophe leads text that a spreadsheet would run as a formula."""
    rows = table.rename(columns=_inert)
    for name in rows.select_dtypes(exclude=["number", "bool", "datetime"]):
        rows[name] = rows[name].astype(object).map(_inert)
    return "\ufeff" + rows.to_csv(index=False, float_format=_number, lineterminator="\n")
