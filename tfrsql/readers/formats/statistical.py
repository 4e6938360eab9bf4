"""Stata, SPSS and SAS files."""

import re
from pathlib import Path

import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table

_SIGNATURES = {
    "dta": rb"<stata_dta>|[\x68-\x73][\x01\x02]\x01\x00",
    "sav": rb"\$FL[23]",
    "sas7bdat": rb"\x00{12}\xc2\xea\x81\x60",
    "xport": rb"HEADER RECORD\*{7}LIB",
    "por": rb"(?s).{0,200}SPSS PORT FILE",
}


def statistical_format(head: bytes) -> str | None:
    return next((name for name, signature in _SIGNATURES.items() if re.match(signature, head)), None)


def _with_natural_type(column: "pd.Series[float]") -> "pd.Series[float] | pd.Series[int]":
    """These programs store whole numbers as floats, and missing text as empty."""
    if pd.api.types.is_float_dtype(column):
        known = column.dropna()
        return column.astype("Int64") if ((known % 1 == 0) & (known.abs() < 2**53)).all() else column
    return column.mask(column == "") if pd.api.types.is_string_dtype(column) else column


def _from_stata_months(months: "pd.Series[float]") -> "pd.Series[pd.Timestamp]":
    """They count from January 1960, and would pass for century-month codes."""
    parts = pd.DataFrame({"year": 1960 + months // 12, "month": months % 12 + 1, "day": 15})
    return pd.to_datetime(parts, errors="coerce")


def open_statistical(reading: Reading, path: Path, kind: str, label: str) -> Table:
    pyreadstat = import_extra("pyreadstat", "files", "Reading Stata, SPSS and SAS files")
    encoding = {"encoding": reading.read.encoding} if reading.read.encoding and kind != "por" else {}
    try:
        rows, about = getattr(pyreadstat, f"read_{kind}")(
            str(path), dates_as_pandas_datetime=True, **encoding
        )
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, UnicodeError, OverflowError) as error:
        raise TfrsqlError(
            f"{label} cannot be read: {error}. Is the download complete? For old files, give --encoding."
        ) from error
    for name, display in about.original_variable_types.items():
        if kind == "dta" and re.match(r"%-?tm", display or "") and pd.api.types.is_numeric_dtype(rows[name]):
            rows[name] = _from_stata_months(rows[name])
    rows = pd.DataFrame({name: _with_natural_type(rows[name].infer_objects()) for name in rows.columns})
    labels = {
        name: {code: text for code, text in codes.items() if not isinstance(code, str)}
        for name, codes in about.variable_value_labels.items()
    }
    return Table(reading, f"SELECT * FROM {reading.register(rows)}", label, value_labels=labels)
