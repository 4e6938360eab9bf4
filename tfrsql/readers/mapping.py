"""Gives columns our names: as the caller maps them, and then by their spelling."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from tfrsql.compiler.contract import names_of, sure_names
from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.expressions import fit, mentioned
from tfrsql.readers.messages import give_column, listing, option
from tfrsql.readers.names import FIGURE_NAMES, OTHER_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table

OurNames = Mapping[str, Sequence[str] | None]
"""Our columns in each table. None lets the caller set any."""

_AMOUNTS = {"births", "rate", "exposure", "women"}
_ALSO_CALLED = {"registry": "births"}


def _targets(key: str, ours: OurNames, strata: Collection[str]) -> tuple[str, list[str]]:
    """The column that a key such as age or births.age sets, and the tables that may have it."""
    prefix, dot, name = key.partition(".")
    if dot and key not in strata:
        aimed = [role for role in ours if prefix in (role, _ALSO_CALLED.get(role))]
    else:
        name, aimed = key, [role for role in ours if key == "exposure" and role in ("population", "men")]
        aimed = aimed or list(ours)
    if not aimed:
        raise TfrsqlError(f"{key} names the table {prefix}, but the tables given are {listing(ours)}.")
    if found := [role for role in aimed if name in (*(ours[role] or [name]), *strata)]:
        return name, found
    known = dict.fromkeys(known for role in aimed for known in ours[role] or ())
    raise TfrsqlError(
        f"{name} is not a column that can be set. Those are {listing(known)}, and any in {option('by')}."
    )


def _with_expressions(table: Table, expressions: Mapping[str, str]) -> Table:
    """Set our columns to SQL over the table's own, which are then taken for nothing else."""
    used = {column for sql in expressions.values() for column in mentioned(table, sql)}
    by_sql = {quote_name(column): column for column in used}
    copies = {name: by_sql[sql] for name, sql in expressions.items() if sql in by_sql}
    table = table.with_columns(expressions).tracing(copies)
    return replace(table, mapped=table.mapped | {*expressions}, spent=table.spent | {*used, *expressions})


def _with_our_spelling(table: Table, names: Sequence[str]) -> Table:
    return table.renamed({found: name for name in names if (found := table.find(name))})


def apply_columns(
    tables: Mapping[str, Table], ours: OurNames, strata: Sequence[str], columns: Mapping[str, str]
) -> dict[str, Table]:
    """Each table with the caller's `columns` that fit it, and with our spelling of its headers."""
    expressions: dict[str, dict[str, str]] = {role: {} for role in tables}
    # A key such as births.age comes last, and so wins over a plain age.
    for key in sorted(columns, key=lambda key: "." in key):
        name, roles = _targets(key, ours, strata)
        targets = {role: tables[role] for role in roles}
        for role, sql in fit(f"The column {key}={columns[key]}", str(columns[key]), targets).items():
            expressions[role][name] = sql
    return {
        role: _with_our_spelling(_with_expressions(table, expressions[role]), [*(ours[role] or ()), *strata])
        for role, table in tables.items()
    }


def require(table: Table, *names: str, otherwise: str = "") -> None:
    """`otherwise` is a further remedy."""
    for name in names:
        if name not in table:
            raise table.misshapen(
                f"there is no column {name}. The columns are {listing(map(table.origin, table.columns))}. "
                f"If one of them holds it, {give_column(name)}. {otherwise}".rstrip()
            )


def without_names_passed_by(table: Table, ours: Collection[str]) -> Table:
    """SQL takes a column with a sure name for ours. One that the readers did not take must not reach it."""
    # Among births, the sex is the child's, which SQL leaves alone. It finds their id itself.
    left_to_sql = {"birth_id"} | {"sex"}.difference(ours)
    sure = [groups[0] for name, groups in OTHER_NAMES.items() if name not in left_to_sql]
    names = FIGURE_NAMES.union(*sure).difference(ours, names_of("is_female"))
    if "birth_id" in ours and not any(amount in table for amount in ("births", "rate", "weight")):
        names -= set(sure_names("figure"))
    # Figures that were copied to our column would pass for labels.
    copied = {table.origin(amount) for amount in table.mapped & _AMOUNTS}.difference(ours, _AMOUNTS)
    passed_by = (c for c in table.columns if c in copied or plain_name(c) in names)
    return table.without(c for c in passed_by if not table.reading.is_named(c))
