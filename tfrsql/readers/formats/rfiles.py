"""R's .rds and .rda files."""

import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.readers.formats.statistical import labelled_table
from tfrsql.readers.messages import listing, tell
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table

SIGNATURE = r"RD[XAB][23]\r?\n|X\n\x00\x00\x00[\x02\x03]|A\r?\n[23]\r?\n\d"


def _floats(values: Any) -> Any:
    return np.ma.filled(np.ma.asarray(values).astype(float), np.nan)


def _days(values: Any, _: Mapping[str, Any]) -> Any:
    return pd.to_datetime(pd.array(np.floor(_floats(values)), dtype="Int64"), unit="D", errors="coerce")


def _times(values: Any, attributes: Mapping[str, Any]) -> Any:
    """The local date counts. Without a zone of its own, a time is taken as UTC."""
    zone = str(np.ravel(attributes.get("tzone", ""))[0]) or "UTC"
    seconds = pd.array(np.floor(_floats(values)), dtype="Int64")
    return pd.to_datetime(seconds, unit="s", utc=True).tz_convert(zone).tz_localize(None)


def _big_integers(values: Any, _: Mapping[str, Any]) -> Any:
    """The package bit64 keeps them in the bits of a double."""
    whole = np.ascontiguousarray(values, dtype=float).view(np.int64)
    return pd.arrays.IntegerArray(whole, whole == np.iinfo(np.int64).min)


def _objects(rdata: Any, path: Path) -> tuple[Any, dict[int, dict[str, dict[Any, str]]]]:
    """What the file holds, and the value labels that haven gave each data frame's columns, by its id."""
    of_column: dict[int, dict[Any, str]] = {}
    of_frame = {}

    def labelled(values: Any, attributes: Mapping[str, Any]) -> Any:
        values = pd.array(_floats(values) if values.dtype.kind in "fi" else values)
        if (codes := attributes.get("labels")) is not None:
            names = codes.coords[codes.dims[0]].values if hasattr(codes, "coords") else ()
            of_column[id(values)] = dict(zip(np.asarray(codes).tolist(), map(str, names), strict=False))
        return values

    def frame(columns: Any, attributes: Mapping[str, Any]) -> Any:
        rows = rdata.conversion.dataframe_constructor(columns, attributes)
        of_frame[id(rows)] = {
            str(name): of_column.pop(id(c)) for name, c in columns.items() if id(c) in of_column
        }
        return rows

    ours = {
        "Date": _days,
        "POSIXct": _times,
        "integer64": _big_integers,
        "haven_labelled": labelled,
        "data.frame": frame,
    }
    with warnings.catch_warnings(action="ignore"):
        return rdata.read_rds(path, constructor_dict={**rdata.conversion.DEFAULT_CLASS_MAP, **ours}), of_frame


def open_r(reading: Reading, path: Path, wanted: str | None, role: str, label: str) -> Table:
    rdata = import_extra("rdata", "files", "Reading R's files")
    try:
        content, labels = _objects(rdata, path)
    # The library raises errors of many kinds for a damaged file.
    except Exception as error:
        raise TfrsqlError(
            f"{label} cannot be read as an R file: {error}. Save it again, or as CSV."
        ) from error
    objects = content if isinstance(content, dict) else {role: content}
    frames = {
        str(name): rows for name, rows in objects.items() if isinstance(rows, pd.DataFrame) and rows.shape[1]
    }
    wanted = wanted or (reading.read.table if isinstance(content, dict) else None)
    found = [name for name in frames if name.lower() == (wanted or role).lower()] or (
        [] if wanted else list(frames)
    )
    if len(found) != 1:
        raise TfrsqlError(
            f"{label} has the data frames {listing(frames) or '(none)'}. Choose with --table or FILE:NAME."
        )
    if len(frames) > 1:
        tell(f"{label}: took the data frame {found[0]}")
    rows = frames[found[0]]
    return labelled_table(reading, rows, labels[id(rows)], label)
