"""Turns what users have (files, DataFrames, relations, tables) into SELECTs with our column names."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import Any

from tfrsql.engine import Connection
from tfrsql.read_options import ReadOptions
from tfrsql.readers.mapping import apply_columns, apply_where
from tfrsql.readers.roles import Role, register_role, role_of
from tfrsql.readers.sources import Source, open_source
from tfrsql.readers.table import Reading, Table

__all__ = ["Inputs", "ReadOptions", "Role", "Source", "Table", "open_tables", "register_role"]


@dataclass
class Inputs:
    """A SELECT for each table, and the job options that the files settle, such as top_order.

    There may be a SELECT for a table that was not given, where one file holds two.
    """

    selects: dict[str, str] = field(default_factory=dict)
    options: dict[str, Any] = field(default_factory=dict)


def _with_our_spelling(table: Table, role: Role) -> Table:
    wanted = [*(role.names or ()), *table.reading.named_columns]
    return table.renamed({found: name for name in wanted if (found := table.find(name))})


@contextmanager
def open_tables(
    con: Connection,
    sources: Mapping[str, Source],
    options: Mapping[str, Any],
    columns: Mapping[str, str],
    read: ReadOptions,
) -> Iterator[Inputs]:
    """Yield SELECTs that are valid on `con` inside the block. `sources` is keyed by the job's parameter."""
    with ExitStack() as cleanup:
        reading = Reading(con, tuple(sources), options, read, cleanup)
        roles = {name: role_of(name, [*sources, *options]) for name in sources}
        tables = {name: open_source(reading, source, name) for name, source in sources.items()}
        tables = apply_columns(apply_where(tables, read.where), roles, columns)
        for name, role in roles.items():
            tables[name] = role.prepare(_with_our_spelling(tables[name], role))
        tables = {**reading.derived, **tables}
        yield Inputs({name: table.sql for name, table in tables.items()}, reading.settled)
