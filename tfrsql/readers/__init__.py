"""Turns what users have (files, DataFrames, relations, tables) into SELECTs with our column names."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import Any

from tfrsql.engine import Connection
from tfrsql.read_options import ReadOptions
from tfrsql.readers.conditions import conditions
from tfrsql.readers.conversions import converted
from tfrsql.readers.formats.paths import is_pipe, readable_again
from tfrsql.readers.formats.second_look import bad_rows_named, with_second_look
from tfrsql.readers.layouts.eurostat import from_eurostat
from tfrsql.readers.layouts.outline import filled_down
from tfrsql.readers.layouts.wonder import from_wonder
from tfrsql.readers.mapping import apply_columns
from tfrsql.readers.reading import Reading
from tfrsql.readers.roles import Role, role_of
from tfrsql.readers.sources import Source, open_source
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.strata import require_strata, with_matching_codes, with_matching_ids
from tfrsql.readers.table import Table
from tfrsql.readers.top_order import settle_top_order

__all__ = ["Inputs", "ReadOptions", "Source", "open_tables", "readable_again", "with_second_look"]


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


def _read(reading: Reading, sources: Mapping[str, Source], columns: Mapping[str, str]) -> dict[str, Table]:
    roles = {name: role_of(name, [*sources, *reading.options]) for name in sources}
    filters = conditions(reading.read.where)
    tables = {name: open_source(reading, source, name) for name, source in sources.items()}
    tables = {name: filled_down(from_wonder(from_eurostat(table))) for name, table in tables.items()}
    for condition in filters:
        tables = condition.on_own_names(tables)
    tables = apply_columns(tables, roles, columns)
    tables = {name: _with_our_spelling(tables[name], role) for name, role in roles.items()}
    require_strata(reading, tables)
    tables = {name: role.prepare(tables[name]) for name, role in roles.items()} | reading.derived
    for condition in filters:
        tables = condition.on_our_names(tables)
    for column in reading.named_columns:
        tables = with_matching_codes(tables, column)
    tables = with_matching_ids(tables)
    settle_top_order(reading, tables)
    return converted(reading, tables)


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
        reading.mapped = frozenset(plain_name(str(expression)) for expression in columns.values())
        reading.is_repeatable = not any(map(is_pipe, sources.values()))
        with bad_rows_named(reading):
            tables = _read(reading, sources, columns)
            yield Inputs({name: table.sql for name, table in tables.items()}, reading.settled)
