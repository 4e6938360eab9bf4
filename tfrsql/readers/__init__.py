"""Turns what users have (files, DataFrames, relations, tables) into SELECTs with our column names."""

import os
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from tfrsql.engine import Connection
from tfrsql.read_options import ReadOptions
from tfrsql.readers.conditions import conditions, found_and_filtered, under_waiting_conditions
from tfrsql.readers.conversions import converted
from tfrsql.readers.declarations import refuse_times_without_zone, with_declared_zeros
from tfrsql.readers.formats.hfd_cohorts import are_by_cohort, from_fertility_database
from tfrsql.readers.formats.hmd import from_mortality_database
from tfrsql.readers.formats.paths import is_pipe, readable_again
from tfrsql.readers.formats.sdmx import from_eurostat
from tfrsql.readers.formats.second_look import bad_rows_named, with_second_look
from tfrsql.readers.guesses.outline import with_outline_guess
from tfrsql.readers.layout.applying import applied
from tfrsql.readers.layout.keys import Layout
from tfrsql.readers.layout.stated import options_under, stated_layouts
from tfrsql.readers.layout.stored import has_its_women, stored_layout
from tfrsql.readers.mapping import apply_columns, without_names_passed_by
from tfrsql.readers.names import KNOWN_NAMES, OTHER_NAMES
from tfrsql.readers.reading import Reading
from tfrsql.readers.roles import Role, kind_of, role_of
from tfrsql.readers.sources import Source, open_source
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.strata import require_strata, with_matching_codes, with_matching_ids
from tfrsql.readers.table import Table
from tfrsql.readers.top_order import settle_top_order
from tfrsql.readers.values.periods import refuse_counts_over_periods

__all__ = ["Inputs", "ReadOptions", "Source", "open_tables", "readable_again", "with_second_look"]

_FORMATS = (with_declared_zeros, from_eurostat, from_mortality_database, from_fertility_database)


@dataclass
class Inputs:
    """A SELECT for each table, and the job options that the files settle, such as top_order.

    There may be a SELECT for a table that was not given, where one file holds two.
    """

    selects: dict[str, str] = field(default_factory=dict)
    options: dict[str, Any] = field(default_factory=dict)


def _laid_out(table: Table) -> Table:
    """The table under what its format, its layout and any stored layout say."""
    for decoded in _FORMATS:
        table = decoded(table)
    stored, stated = stored_layout(table), table.reading.stated
    table.reading.propose(stored)
    if stated.source or stored.source:
        table = applied(table, stored.under(stated) if stated.source else stored)
    return with_outline_guess(table)


def _reading_of(call: Reading, name: str, source: Source, layout: Layout) -> Reading:
    parameters = [*call.roles, *call.options]
    return replace(
        call,
        read=options_under(layout, call.read),
        role=name,
        kind=kind_of(name, parameters),
        ours=role_of(name, parameters).names or (),
        path=os.fspath(source) if isinstance(source, str | os.PathLike) else None,
        stated=layout,
        layout=layout,
    )


def _handed_over(table: Table, role: Role) -> Table:
    """The name of a column of woman-years declares their unit, so SQL must see it."""
    refuse_times_without_zone(table, role.names or ())
    if table.unit and isinstance(table.reading.stated.unit, int):
        problem = "unit is for counts of births or women by age. Rates have rates_per."
        raise table.reading.stated.mistake(problem, "unit")
    if not role.has_other_names:
        return table
    table = without_names_passed_by(table, role.names or ())
    is_lived = "exposure" in table and plain_name(table.origin("exposure")) in OTHER_NAMES["time_lived"][0]
    return table.with_columns({"woman_years": "exposure"}) if is_lived and "births" not in table else table


def read_tables(
    call: Reading, sources: Mapping[str, Source], columns: Mapping[str, str], readings: dict[str, Reading]
) -> dict[str, Table]:
    """Open, lay out, name the columns, type the values, hand over. `readings` gets that of each table."""
    role = partial(role_of, parameters=[*sources, *call.options])
    filters, layouts = conditions(call.read.conditions, list(sources)), stated_layouts(call.read, sources)
    call.mapped = frozenset(plain_name(str(expression)) for expression in columns.values())
    call.set_names = frozenset(key.rpartition(".")[2] for key in columns)
    call.is_repeatable = not any(map(is_pipe, sources.values()))

    def opened(name: str) -> Table:
        readings[name] = _reading_of(call, name, sources[name], layouts.get(name, Layout()))
        table = open_source(readings[name], sources[name], name)
        table.reading.is_open = True
        return table

    lookup = {}
    if "areas" in sources:
        lookup["areas"] = applied(opened("areas"), readings["areas"].stated)
        call.listed = tuple(c for c in lookup["areas"].columns if plain_name(c) not in KNOWN_NAMES)
    tables = {name: opened(name) for name in sources if name not in lookup}
    if (
        "population" in call.options.keys() - tables
        and "births" in tables
        and has_its_women(tables["births"])
    ):
        women = _reading_of(call, "population", sources["births"], Layout())
        tables["population"] = replace(tables["births"], reading=women)
    tables = {name: found_and_filtered(name, table, _laid_out, filters) for name, table in tables.items()}

    ours = {name: role(name).names for name in tables | lookup}
    tables = apply_columns(tables | lookup, ours, call.named_columns, columns)
    require_strata(call, tables)

    tables = {name: under_waiting_conditions(name, role(name).prepare(one)) for name, one in tables.items()}
    for condition in filters:
        tables |= condition.on_our_names(
            {name: table for name, table in tables.items() if name not in lookup}
        )
    for column in call.named_columns:
        tables = with_matching_codes(tables, column)
    tables = with_matching_ids(tables)
    settle_top_order(call, tables)
    refuse_counts_over_periods(tables)
    if are_by_cohort(tables):
        call.settled["by_year"] = False

    tables = converted(call, {name: _handed_over(table, role(name)) for name, table in tables.items()})
    for condition in filters:
        tables |= condition.on_means(tables)
    return tables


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
        with bad_rows_named(reading):
            tables = read_tables(reading, sources, columns, {})
            yield Inputs({name: table.sql for name, table in tables.items()}, reading.settled)
