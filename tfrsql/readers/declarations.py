"""Applies what a file says about its own figures: their unit and their parts."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.messages import listing, option
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import KEYS
from tfrsql.readers.values.lookup import among, as_text, lookup
from tfrsql.readers.values.markers import is_label, is_total
from tfrsql.readers.values.numbers import with_numbers

_MULTIPLES = {"in_thousands": 1_000, "in_millions": 1_000_000}


def multiple_of(unit: str) -> int:
    """1,000 for "thousands" or "1000 persons", but 1 for "per 1,000 women"."""
    found = (multiple for kind, multiple in _MULTIPLES.items() if is_label(kind, unit))
    return 1 if is_label("per_head", unit) else next(found, 1)


def _multiplied(table: Table, figure: str, column: str | None, multiples: Mapping[str, int]) -> Table:
    """The figures times the multiple for their row's value of `column`, or with no column the only one."""
    multiples = {value: multiple for value, multiple in multiples.items() if multiple != 1}
    if not multiples or figure not in table or table.reading.read.rates_per:
        return table
    sizes = listing(f"{multiple:,}" for multiple in sorted(set(multiples.values())))
    table.inform(f"multiplied by {sizes} the figures that it declares to be in such units")
    factor = (
        f"coalesce({lookup(as_text(column), multiples, 'BIGINT')}, 1)" if column else max(multiples.values())
    )
    # Rounding keeps 1.001 thousand a whole number.
    scaled = f"round(CAST({quote_name(figure)} AS DOUBLE) * {factor}, 9)"
    return with_numbers(table, [figure], are_counts=False).with_columns({figure: scaled})


def in_units(table: Table, figure: str, column: str | None, multiples: Mapping[str, int]) -> Table:
    """In the units that the file declares, unless the caller's layout states one."""
    return table if table.reading.stated.unit else _multiplied(table, figure, column, multiples)


def in_stated_unit(table: Table, *counts: str) -> Table:
    """The counts in the unit that the table's layout gives."""
    for column in counts if table.unit else ():
        table = _multiplied(table, column, *table.unit or (None, {}))
    return replace(table, unit=None) if table.unit and any(column in table for column in counts) else table


def _descendants(parts: Mapping[str, Collection[str]], whole: str) -> set[str]:
    found, waiting = set[str](), {whole}
    while waiting:
        waiting = {part for parent in waiting for part in parts.get(parent, ())} - found
        found |= waiting
    return found - {whole}


def _without_parts(table: Table, column: str, within: Mapping[str, set[str]]) -> Table:
    parts = set[str]().union(*within.values())
    wholes = sorted(within.keys() - parts)
    if not wholes or sum(len(within[whole]) for whole in wholes) > len(parts):
        raise table.error(
            f"it declares that {listing(wholes or within, 5)} in {column} overlap, so they cannot be added. "
            f"Keep one division with {option('where')}, or name that column in {option('by')}."
        )
    if not (left_out := sorted(parts.intersection(table.distinct(column)))):
        return table
    table.inform(f"left out {listing(left_out, 5)} in {column}, which it declares to be within others")
    return table.where(f"NOT {among(column, left_out)}")


def _refuse_wholes_in_a_total(table: Table, column: str, within: Mapping[str, set[str]]) -> None:
    values = set(table.distinct(column))
    if wholes := [whole for whole, parts in within.items() if parts & values and not is_total(whole)]:
        raise table.error(
            f"it declares that {listing(wholes, 5)} in {column} hold(s) other areas or groups, "
            "which a total would "
            f"count twice. Keep one kind of area with {option('where')}.",
            ["--where", f"{quote_name(column)} NOT IN ({', '.join(map(quote_value, wholes))})"],
        )


def with_declared_totals(table: Table) -> Table:
    """Outside `by`, a value that a file declares to hold others stands for them. Keys and sexes stay."""
    for column, parts in table.parts.items():
        if column not in table or column in (*KEYS, "sex"):
            continue
        values = table.distinct(column)
        within = {whole: _descendants(parts, whole) for whole in values if whole in parts}
        has_sexes = "births" not in table and any(is_label("women", v) for v in values if len(v) > 1)
        if within and column in table.free_columns and not has_sexes:
            table = _without_parts(table, column, within)
        elif table.reading.is_named(column) and True in map(
            table.reading.options.get, ("totals", "subtotals")
        ):
            _refuse_wholes_in_a_total(table, column, within)
    return table


def with_declared_zeros(table: Table) -> Table:
    """From a legend such as "- = nil" among the notes."""
    is_declared = any(is_label("dash_is_zero", " ".join(note.split())) for note in table.notes)
    return replace(table, zeros=("-", "\N{EN DASH}", "\N{EM DASH}")) if is_declared else table


def refuse_times_without_zone(table: Table, ours: Collection[str]) -> None:
    used = {table.origin(name) for name in table.columns if name in ours or name.startswith("b3_")}
    for column in table.zoneless:
        if column in used | table.spent or table.reading.is_used(column):
            raise table.error(
                f"{column} has times without a zone, so its dates depend on where R ran. Name that zone in "
                "the variable TZ, as in TZ=Europe/Oslo, or save the column with as.Date(format(x))."
            )
