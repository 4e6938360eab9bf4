"""Opens a DataFrame, a relation, a table of the connection or a path."""

import os
import re
from collections.abc import Sequence
from importlib.util import find_spec
from typing import Any, Protocol, TypeAlias, runtime_checkable

import duckdb
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.formats.database import TABLE_NAMES
from tfrsql.readers.formats.paths import open_path
from tfrsql.readers.formats.stacking import stacked
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table


class _ArrowTable(Protocol):
    @property
    def columns(self) -> Any: ...
    def __arrow_c_stream__(self) -> Any: ...


@runtime_checkable
class _ArrowDataset(Protocol):
    def scanner(self) -> Any: ...


@runtime_checkable
class _LazyFrame(Protocol):
    def sink_parquet(self, path: str, /) -> Any: ...


_Path: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = (
    _Path
    | Sequence[_Path]
    | pd.DataFrame
    | duckdb.DuckDBPyRelation
    | _ArrowTable
    | _ArrowDataset
    | _LazyFrame
)

_SPANS = (pd.IntervalDtype, pd.PeriodDtype)


def _table_name(reading: Reading, text: str) -> str | None:
    """The text as the SQL name of a table or view of the connection, if it is one."""
    if "/" in text or os.sep in text:
        return None
    quoted_or_bare = re.findall(r'"((?:[^"]|"")*)"|([^."]+)', text)
    dotted = [quoted.replace('""', '"') or bare for quoted, bare in quoted_or_bare]
    for row in reading.con.execute(TABLE_NAMES).fetchall():
        database, schema, name = (part.lower() for part in row)
        spellings = ([name], [schema, name], [database, name], [database, schema, name])
        for parts in ([text], dotted):
            if [part.lower() for part in parts] in spellings:
                return ".".join(map(quote_name, parts))
    return None


def _frame(reading: Reading, frame: pd.DataFrame, label: str) -> str:
    if frame.columns.empty:
        raise TfrsqlError(f"{label}: the DataFrame has no columns.")
    if keys := [name for name in frame.index.names if name is not None and name not in frame.columns]:
        frame = frame.reset_index(keys)
    frame = frame.set_axis([str(name) for name in frame.columns], axis="columns")
    if not frame.columns.is_unique:
        raise TfrsqlError(f"{label}: two columns are named {frame.columns[frame.columns.duplicated()][0]}.")
    for name in frame.columns:
        kind = frame[name].dtype
        if isinstance(kind, pd.DatetimeTZDtype):
            # The local date counts, not the date in the connection's time zone.
            frame[name] = frame[name].dt.tz_localize(None)
        elif isinstance(kind.categories.dtype if isinstance(kind, pd.CategoricalDtype) else kind, _SPANS):
            frame[name] = frame[name].astype("string")
    return reading.register(frame)


def _relation(reading: Reading, relation: duckdb.DuckDBPyRelation) -> str:
    """A relation of another connection cannot be scanned from this one, so it passes through a file."""
    try:
        name = reading.register(relation)
        reading.con.sql(f"FROM {name}")
    except duckdb.InvalidInputException:
        copy = str(reading.scratch_file(".parquet"))
        relation.to_parquet(copy)
        return f"read_parquet({quote_value(copy)})"
    return name


def _lazy_frame(reading: Reading, frame: _LazyFrame) -> str:
    """It is computed once, into a file. DuckDB would need pyarrow to scan it."""
    copy = str(reading.scratch_file(".parquet"))
    frame.sink_parquet(copy)
    return f"read_parquet({quote_value(copy)})"


def _listed(reading: Reading, paths: Sequence[object], role: str) -> Table:
    texts = [os.fspath(path) for path in paths if isinstance(path, str | os.PathLike)]
    if not texts or len(texts) < len(paths):
        raise TfrsqlError(f"{role} is a list, so it must hold one path or more, and nothing else.")
    if len(set(map(os.path.realpath, texts))) < len(texts):
        raise TfrsqlError(f"{role} lists a path twice, whose rows would count twice. List it once.")
    return stacked([open_path(reading, text, role) for text in texts], role)


def open_source(reading: Reading, source: Source, role: str) -> Table:
    """The source with its own column names."""
    name: str | None
    if isinstance(source, pd.DataFrame):
        name = _frame(reading, source, role)
    elif isinstance(source, duckdb.DuckDBPyRelation):
        name = _relation(reading, source)
    elif isinstance(source, str) and (name := _table_name(reading, source)):
        return Table(reading, f"SELECT * FROM {name}", source)
    elif isinstance(source, str | os.PathLike):
        return open_path(reading, os.fspath(source), role)
    elif isinstance(source, list | tuple):
        return _listed(reading, source, role)
    elif isinstance(source, _LazyFrame):
        name = _lazy_frame(reading, source)
    elif callable(lazy := getattr(source, "lazy", None)) and not find_spec("pyarrow"):
        name = _lazy_frame(reading, lazy())
    elif isinstance(source, _ArrowDataset) or (
        hasattr(source, "__arrow_c_stream__") and hasattr(source, "columns")
    ):
        name = reading.register(source)
    else:
        raise TfrsqlError(
            f"{role} must be a DataFrame, a DuckDB relation, a path or a table's name, "
            f"not {type(source).__name__}."
        )
    return Table(reading, f"SELECT * FROM {name}", role)
