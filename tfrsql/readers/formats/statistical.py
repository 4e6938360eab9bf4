"""Stata, SPSS and SAS files."""

import re
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.readers.messages import option, tell
from tfrsql.readers.reading import Reading
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table

_SIGNATURES = {
    "dta": rb"<stata_dta>|[\x68-\x73][\x01\x02]\x01\x00",
    "sav": rb"\$FL[23]",
    "sas7bdat": rb"\x00{12}\xc2\xea\x81\x60",
    "xport": rb"HEADER RECORD\*{7}LIB",
    "por": rb"(?s).{0,200}SPSS PORT FILE",
}
# Stata's units of time.
_MONTHS_IN = {"m": 1, "q": 3, "h": 6, "y": 12}
_PER_DAY = {"d": 1, "c": 86_400_000}
# The formats that make a number a date, each with its day 0 and its units in a day.
# The library knows only a few.
_DATE_FORMATS = {
    "sas": (
        (
            r"DATE|DAY|DOWNAME|JUL(DAY|IAN)|MON(NAME|TH|YY)|QTRR?|WEEK(DAT[EX]|DAY|[UVW])|WORDDAT[EX]|YEAR|YYMON"
            r"|(DDMMYY|MMDDYY|MMYY|YYMM(DD)?|YYQR?)[BCDNPS]?|([BE]|IS)8601DA|NLDATE\w*|YYWEEK[UVW]|MINGUO|NENGO"
            r"|[A-Z]{3}DF(DD|DE|DN|DWN|MN|MY|WDX|WKX)",
            date(1960, 1, 1),
            1,
        ),
        (
            r"DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|([BE]|IS)8601D[NTXZ]|NLDATM\w*|[A-Z]{3}DFDT",
            date(1960, 1, 1),
            86_400,
        ),
    ),
    "spss": ((r"[AEJS]?DATE|DATETIME|YMDHMS|MOYR|QYR|WKYR", date(1582, 10, 14), 86_400),),
}
_DATE_NAMES = {"born", "interviewed", "entered", "changed", "last_birth"}


def statistical_format(head: bytes) -> str | None:
    return next((name for name, signature in _SIGNATURES.items() if re.match(signature, head)), None)


def _with_natural_type(column: "pd.Series[float]") -> "pd.Series[float] | pd.Series[int]":
    """These programs store whole numbers as floats, and missing text as empty."""
    if pd.api.types.is_float_dtype(column):
        known = column.dropna()
        return column.astype("Int64") if ((known % 1 == 0) & (known.abs() < 2**53)).all() else column
    return column.mask(column == "") if pd.api.types.is_string_dtype(column) else column


def _with_dates(numbers: "pd.Series[float]", unit: str, start: int) -> "pd.Series[pd.Timestamp]":
    """A month or a longer span counts as its middle."""
    if months := _MONTHS_IN.get(unit):
        middle = numbers * months + months // 2
        parts = {"year": start + middle // 12, "month": middle % 12 + 1, "day": 15 if months % 2 else 1}
        return pd.to_datetime(pd.DataFrame(parts), errors="coerce")
    # Stata has 52 weeks in every year.
    years, days = (
        (numbers // 52, numbers % 52 * 7 + 3) if unit == "w" else (numbers * 0, numbers // _PER_DAY[unit])
    )
    first = pd.to_datetime(pd.DataFrame({"year": start + years, "month": 1, "day": 1}), errors="coerce")
    return first + pd.to_timedelta(days.where(days.abs() < 100_000), unit="D")


def _stata_dates(rows: pd.DataFrame, formats: Mapping[str, str], label: str) -> None:
    """A number is a date if its format says so. Left as it is, it might pass for a century-month code."""
    for name, display in formats.items():
        found = re.match(r"%-?(?:t([cCdwmqhy])|d)", display or "")
        if not found or not pd.api.types.is_numeric_dtype(rows[name]):
            continue
        unit, plain = (found[1] or "d").lower(), plain_name(name)
        if unit == "y":
            if plain not in _DATE_NAMES:
                continue
            tell(f"{label}: {name} gives only years, so each date counts as 1 July")
        rows[name] = _with_dates(rows[name].astype(float), unit, 0 if unit == "y" else 1960)


def _format_name(display: str | None) -> str:
    """Without its width."""
    return (display or "").upper().rstrip(".0123456789")


def _formatted_dates(rows: pd.DataFrame, formats: Mapping[str, str], program: str) -> None:
    for name, display in formats.items():
        for pattern, start, per_day in _DATE_FORMATS[program]:
            if re.fullmatch(pattern, _format_name(display)) and pd.api.types.is_numeric_dtype(rows[name]):
                days = rows[name] // per_day + (start - date(1970, 1, 1)).days
                rows[name] = pd.to_datetime(days.where(days.abs() < 100_000).astype("Int64"), unit="D")


def _catalog(path: Path) -> Path | None:
    """SAS keeps value labels in a file beside the data."""
    beside = sorted(file for file in path.parent.iterdir() if file.suffix.lower() == ".sas7bcat")
    named = [file for stem in (path.stem.lower(), "formats") for file in beside if file.stem.lower() == stem]
    return named[0] if named else beside[0] if len(beside) == 1 else None


def labelled_table(
    reading: Reading, rows: pd.DataFrame, labels: Mapping[str, Mapping[Any, str]], label: str
) -> Table:
    """The table of a program that keeps labels for its codes."""
    rows = pd.DataFrame({str(name): _with_natural_type(rows[name].infer_objects()) for name in rows.columns})
    texts = {
        name: {code if isinstance(code, str) else f"{code:.15g}": text for code, text in codes.items()}
        for name, codes in labels.items()
    }
    return Table(reading, f"SELECT * FROM {reading.register(rows)}", label, value_labels=texts)


def open_statistical(reading: Reading, path: Path, kind: str, label: str) -> Table:
    pyreadstat = import_extra("pyreadstat", "files", "Reading Stata, SPSS and SAS files")
    encoding = {"encoding": reading.read.encoding} if reading.read.encoding and kind != "por" else {}
    # Older versions have this error only in a private module.
    own_error = getattr(pyreadstat, "PyreadstatError", None) or pyreadstat._readstat_parser.PyreadstatError
    try:
        rows, about = getattr(pyreadstat, f"read_{kind}")(
            str(path), disable_datetime_conversion=True, **encoding
        )
        labels = about.variable_value_labels
        if kind == "sas7bdat" and (catalog := _catalog(path)):
            formats = pyreadstat.read_sas7bcat(str(catalog), **encoding)[1].value_labels
            formats = {_format_name(name): codes for name, codes in formats.items()}
            used = {name: _format_name(display) for name, display in about.original_variable_types.items()}
            labels = {name: formats[display] for name, display in used.items() if display in formats}
            tell(f"{label}: took value labels from {catalog.name}")
    except (pyreadstat.ReadstatError, own_error, UnicodeError, OverflowError) as error:
        raise TfrsqlError(
            f"{label} cannot be read: {error}. Is the download complete? For old files, "
            f"give {option('encoding')}."
        ) from error
    if kind == "dta":
        _stata_dates(rows, about.original_variable_types, label)
    else:
        _formatted_dates(rows, about.original_variable_types, "spss" if kind in ("sav", "por") else "sas")
    return labelled_table(reading, rows, labels, label)
