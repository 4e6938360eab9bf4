"""Parquet files, alone or as the parts of one table, and the columns that folder names hold."""

import re
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import unquote

import duckdb

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.formats.packing import literal_path
from tfrsql.readers.messages import listing
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table
from tfrsql.readers.values.lookup import lookup

_NO_VALUE = ("NULL", "__HIVE_DEFAULT_PARTITION__", "")


def partition_of(path: Path) -> dict[str, str | None]:
    """The columns in a path such as births/year=2020/part.parquet."""
    pairs = (re.fullmatch(r"([^=]+)=([^=]*)", folder) for folder in path.absolute().parent.parts)
    return {pair[1]: None if pair[2] in _NO_VALUE else unquote(pair[2]) for pair in pairs if pair}


def are_whole_numbers(values: Sequence[str | None]) -> bool:
    """A leading zero makes a code, which stays text."""
    return all(value is None or re.fullmatch(r"0|-?[1-9][0-9]{0,17}", value) for value in values)


def _stored_columns(reading: Reading, files: str) -> dict[str, int]:
    """How many of the files hold each column."""
    return dict(
        reading.con.execute(
            f"SELECT lower(name), count(DISTINCT file_name) FROM parquet_schema({files}) "
            "WHERE type IS NOT NULL GROUP BY ALL ORDER BY ALL"
        ).fetchall()
    )


def _with_folder_columns(
    reading: Reading, paths: Sequence[Path], keys: Sequence[str], settings: str, label: str
) -> Table:
    files = quote_value([literal_path(path) for path in paths])
    scan = f"read_parquet({files}, {settings}, hive_partitioning = false, filename = 'tfr__file')"
    values = {key: {str(path.absolute()): partition_of(path)[key] for path in paths} for key in keys}
    table = Table(reading, f"SELECT * FROM {scan}", label)
    return table.with_columns({key: lookup("tfr__file", values[key], "VARCHAR") for key in keys}).without(
        ["tfr__file"]
    )


def open_parquet(reading: Reading, paths: Sequence[Path], label: str) -> Table:
    files = quote_value([literal_path(path) for path in paths])
    partitions = [partition_of(path) for path in paths]
    keys = list(partitions[0]) if all(p.keys() == partitions[0].keys() for p in partitions) else []
    try:
        stored = _stored_columns(reading, files) if keys or len(paths) > 1 else {}
        # Without union_by_name, the first file's types would be forced on the others.
        settings = f"union_by_name = {len(paths) > 1}"
        keys = [key for key in keys if stored.get(key.lower(), 0) < len(paths)]
        if any(key.lower() in stored for key in partitions[0]):
            # DuckDB would put the folder's value in place of the files' own column.
            table = _with_folder_columns(reading, paths, keys, settings, label)
        else:
            settings += f", hive_partitioning = {bool(keys)}{', hive_types_autocast = false' * bool(keys)}"
            table = Table(reading, f"SELECT * FROM read_parquet({files}, {settings})", label)
        columns = table.columns
    except duckdb.Error as error:
        reason = str(error).splitlines()[0]
        raise TfrsqlError(f"{label} cannot be read as Parquet. Is it complete? {reason}") from error
    if partly := [name for name, count in stored.items() if count < len(paths)]:
        table.warn(f"only some of the files have {listing(partly)}. In the others these are missing.")
    numbered = [key for key in keys if key in columns and are_whole_numbers([p[key] for p in partitions])]
    return table.with_columns({key: f"try_cast({quote_name(key)} AS BIGINT)" for key in numbered})
