"""Turns what users have (files, DataFrames, relations, tables) into SELECTs with our column names."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from tfrsql.engine import Connection
from tfrsql.read_options import ReadOptions
from tfrsql.readers.conditions import conditions, found_and_filtered
from tfrsql.readers.conversions import converted
from tfrsql.readers.declarations import refuse_times_without_zone, with_declared_zeros
from tfrsql.readers.formats.paths import is_pipe, readable_again
from tfrsql.readers.formats.second_look import bad_rows_named, with_second_look
from tfrsql.readers.layouts.eurostat import from_eurostat
from tfrsql.readers.layouts.hfd_cohorts import are_by_cohort, from_fertility_database
from tfrsql.readers.layouts.hmd import from_mortality_database
from tfrsql.readers.layouts.ons import is_ons
from tfrsql.readers.layouts.outline import filled_down
from tfrsql.readers.layouts.statcan import from_statcan
from tfrsql.readers.layouts.wonder import from_wonder
from tfrsql.readers.mapping import apply_columns, without_names_passed_by
from tfrsql.readers.names import KNOWN_NAMES, OTHER_NAMES
from tfrsql.readers.reading import Reading
from tfrsql.readers.roles import Role, role_of
from tfrsql.readers.sources import Source, open_source
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.strata import require_strata, with_matching_codes, with_matching_ids
from tfrsql.readers.table import Table
from tfrsql.readers.top_order import settle_top_order
from tfrsql.readers.values.periods import refuse_counts_over_periods

__all__ = ["Inputs", "ReadOptions", "Source", "open_tables", "readable_again", "with_second_look"]

_LAYOUTS = (
    with_declared_zeros,
    from_eurostat,
    from_wonder,
    from_statcan,
    from_mortality_database,
    from_fertility_database,
    filled_down,
)


@dataclass
class Inputs:
    """A SELECT for each table, and the job options that the files settle, such as top_order.

    There may be a SELECT for a table that was not given, where one file holds two.
    """

    selects: dict[str, str] = field(default_factory=dict)
    options: dict[str, Any] = field(default_factory=dict)


def _found(table: Table) -> Table:
    """The table that a download or a pivot table holds."""
    for layout in _LAYOUTS:
        table = layout(table)
    return table


def _with_women_of_births(reading: Reading, tables: dict[str, Table]) -> dict[str, Table]:
    """One file may hold the births and the population."""
    is_wanted = "population" in reading.options and "population" not in tables
    if is_wanted and "births" in tables and is_ons(tables["births"]):
        return {**tables, "population": tables["births"]}
    return tables


def _handed_over(table: Table, role: Role) -> Table:
    """The name of a column of woman-years declares their unit, so SQL must see it."""
    refuse_times_without_zone(table, role.names or ())
    if not role.has_other_names:
        return table
    table = without_names_passed_by(table, role.names or ())
    is_lived = "exposure" in table and plain_name(table.origin("exposure")) in OTHER_NAMES["time_lived"][0]
    return table.with_columns({"woman_years": "exposure"}) if is_lived and "births" not in table else table


def _read(reading: Reading, sources: Mapping[str, Source], columns: Mapping[str, str]) -> dict[str, Table]:
    """Open, find the table, name the columns, type the values, hand over."""
    role = partial(role_of, parameters=[*sources, *reading.options])
    filters = conditions(reading.read.conditions, list(sources))
    lookup = {}
    if "areas" in sources:
        lookup["areas"] = open_source(reading, sources["areas"], "areas")
        reading.listed = tuple(c for c in lookup["areas"].columns if plain_name(c) not in KNOWN_NAMES)
    tables = {
        name: found_and_filtered(name, open_source(reading, source, name), _found, filters)
        for name, source in sources.items()
        if name not in lookup
    } | lookup

    tables = apply_columns(
        tables, {name: role(name).names for name in tables}, reading.named_columns, columns
    )
    require_strata(reading, tables)

    tables = {
        name: role(name).prepare(table) for name, table in _with_women_of_births(reading, tables).items()
    }
    for condition in filters:
        tables |= condition.on_our_names(
            {name: table for name, table in tables.items() if name not in lookup}
        )
    for column in reading.named_columns:
        tables = with_matching_codes(tables, column)
    tables = with_matching_ids(tables)
    settle_top_order(reading, tables)
    refuse_counts_over_periods(tables)
    if are_by_cohort(tables):
        reading.settled["by_year"] = False

    return converted(reading, {name: _handed_over(table, role(name)) for name, table in tables.items()})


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
