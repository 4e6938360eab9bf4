"""Turns what users have (files, DataFrames, relations, tables) into SELECTs with our column names."""

import os
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeAlias
from uuid import uuid4

import duckdb
import pandas as pd

from tfrsql.engine import Connection
from tfrsql.quoting import quote_name, quote_value

Source: TypeAlias = str | os.PathLike[str] | pd.DataFrame | duckdb.DuckDBPyRelation


@dataclass(frozen=True)
class ReadOptions:
    """How to read files where their content does not say."""


@dataclass
class Inputs:
    """A SELECT for each table, and the job options that the files settle, such as top_order."""

    selects: dict[str, str] = field(default_factory=dict)
    options: dict[str, Any] = field(default_factory=dict)


@contextmanager
def open_tables(
    con: Connection,
    sources: Mapping[str, Source],
    options: Mapping[str, Any],
    columns: Mapping[str, str],
    read: ReadOptions,
) -> Iterator[Inputs]:
    """Yield SELECTs that are valid on `con` inside the block. `sources` is keyed by the job's parameter."""
    inputs = Inputs()
    with ExitStack() as cleanup:
        for role, source in sources.items():
            if isinstance(source, str | os.PathLike):
                inputs.selects[role] = f"SELECT * FROM query_table({quote_value(os.fspath(source))})"
            else:
                name = f"tfr__frame_{uuid4().hex}"
                con.register(name, source)
                cleanup.callback(con.unregister, name)
                inputs.selects[role] = f"SELECT * FROM {quote_name(name)}"
        yield inputs
