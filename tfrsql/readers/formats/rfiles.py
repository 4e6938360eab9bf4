"""R's .rds and .rda files."""

import os
import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.readers.formats.statistical import labelled_table
from tfrsql.readers.messages import listing, option, tell
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table

SIGNATURE = r"RD[XAB][23]\r?\n|X\n\x00\x00\x00[\x02\x03]|A\r?\n[23]\r?\n\d"


def _floats(values: Any) -> Any:
    return np.ma.filled(np.ma.asarray(values).astype(float), np.nan)


def _days(values: Any, _: Mapping[str, Any]) -> Any:
    return pd.to_datetime(pd.array(np.floor(_floats(values)), dtype="Int64"), unit="D", errors="coerce")


def _zone(attributes: Mapping[str, Any]) -> str:
    """As in R, that of the variable TZ stands in for a column's own."""
    return str(np.ravel(attributes.get("tzone", ""))[0]) or os.environ.get("TZ", "").removeprefix(":")


def _times(values: Any, attributes: Mapping[str, Any]) -> Any:
    """The local date counts."""
    zone = _zone(attributes) or "UTC"
    seconds = pd.array(np.floor(_floats(values)), dtype="Int64")
    return pd.to_datetime(seconds, unit="s", utc=True).tz_convert(zone).tz_localize(None)


def _big_integers(values: Any, _: Mapping[str, Any]) -> Any:
    """The package bit64 keeps them in the bits of a double."""
    whole = np.ascontiguousarray(values, dtype=float).view(np.int64)
    return pd.arrays.IntegerArray(whole, whole == np.iinfo(np.int64).min)


@dataclass
class _Column:
    """What a vector's attributes say, which its values do not."""

    labels: dict[Any, str] = field(default_factory=dict)
    is_zoneless: bool = False


def _described(values: Any, attributes: Mapping[str, Any]) -> _Column:
    if "POSIXct" in attributes.get("class", ()) and not _zone(attributes):
        # Midnights of UTC were made there, or from dates.
        return _Column(is_zoneless=bool((values.dropna() != values.dropna().normalize()).any()))
    # The packages haven and sjlabelled write the first, and foreign the second.
    codes: Any = attributes.get("labels", attributes.get("value.labels"))
    if "levels" in attributes or not hasattr(codes, "coords"):
        return _Column()
    names = map(str, codes.coords[codes.dims[0]].values)
    return _Column(dict(zip(np.asarray(codes).tolist(), names, strict=True)))


def _objects(rdata: Any, path: Path) -> tuple[Any, dict[int, dict[str, _Column]]]:
    """What the file holds, and each data frame's columns, by its id."""
    of_column: dict[int, _Column] = {}
    of_frame = {}

    def labelled(values: Any, _: Mapping[str, Any]) -> Any:
        return pd.array(_floats(values) if values.dtype.kind in "fi" else values)

    def frame(columns: Any, attributes: Mapping[str, Any]) -> Any:
        rows = rdata.conversion.dataframe_constructor(columns, attributes)
        of_frame[id(rows)] = {str(name): of_column.get(id(c), _Column()) for name, c in columns.items()}
        return rows

    class Converter(rdata.conversion.SimpleConverter):  # type: ignore[misc]
        """The library shows a vector's attributes only if it has a class."""

        def _convert_next(self, data: Any) -> Any:
            values = super()._convert_next(data)
            if getattr(data, "attributes", None) and data.info.type.name in ("INT", "REAL", "STR"):
                of_column[id(values)] = _described(values, super()._convert_next(data.attributes))
            return values

    ours = {
        "Date": _days,
        "POSIXct": _times,
        "integer64": _big_integers,
        "haven_labelled": labelled,
        "data.frame": frame,
    }
    with warnings.catch_warnings(action="ignore"):
        converter = Converter({**rdata.conversion.DEFAULT_CLASS_MAP, **ours})
        return converter.convert(rdata.parser.parse_file(path)), of_frame


def _as_frame(value: Any) -> Any:
    """An array or a table with names on every dimension has a row for each cell."""
    if not hasattr(value, "dims") or not 0 < len(value.dims) == len(value.coords):
        return value
    rows = value.to_series().rename("value").reset_index()
    return rows.rename(columns=lambda name: re.sub(r"^dim_(?=\d+$)", "column", str(name)))


def open_r(reading: Reading, path: Path, wanted: str | None, role: str, label: str) -> Table:
    rdata = import_extra("rdata", "files", "Reading R's files")
    try:
        content, described = _objects(rdata, path)
    # The library raises errors of many kinds for a damaged file.
    except Exception as error:
        raise TfrsqlError(
            f"{label} cannot be read as an R file: {error}. Save it again, or as CSV."
        ) from error
    objects = content if isinstance(content, dict) else {role: content}
    is_frame = any(isinstance(value, pd.DataFrame) for value in objects.values())
    named = (wanted or reading.read.table or role).lower()
    frames = {
        str(name): rows
        for name, value in objects.items()
        if isinstance(rows := value if is_frame and name.lower() != named else _as_frame(value), pd.DataFrame)
        and rows.shape[1]
    }
    wanted = wanted or (reading.read.table if isinstance(content, dict) else None)
    found = [name for name in frames if name.lower() == (wanted or role).lower()] or (
        [] if wanted else list(frames)
    )
    if len(found) != 1:
        raise TfrsqlError(
            f"{label} has the data frames {listing(frames) or '(none)'}. "
            f"Choose with {option('table')} or FILE:NAME."
        )
    if len(frames) > 1:
        tell(f"{label}: took the data frame {found[0]}")
    rows = frames[found[0]]
    columns = described.get(id(rows), {}).items()
    table = labelled_table(reading, rows, {name: c.labels for name, c in columns if c.labels}, label)
    return replace(table, zoneless=tuple(name for name, column in columns if column.is_zoneless))
