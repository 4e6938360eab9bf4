"""The caller's `columns`: our names for SQL over their own."""

from collections.abc import Mapping
from dataclasses import replace

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.expressions import fit, mentioned
from tfrsql.readers.messages import listing
from tfrsql.readers.roles import Role
from tfrsql.readers.table import Table

_ALSO_CALLED = {"registry": "births"}


def _targets(key: str, tables: Mapping[str, Table], roles: Mapping[str, Role]) -> tuple[str, list[str]]:
    """The column that a key of `columns` sets, and the tables that may have it."""
    prefix, dot, name = key.partition(".")
    named = next(iter(tables.values())).reading.named_columns
    if not dot or key in named:
        name, aimed = key, list(tables)
    elif not (aimed := [role for role in tables if prefix in (role, _ALSO_CALLED.get(role))]):
        raise TfrsqlError(f"{key} names the table {prefix}, but the tables given are {listing(tables)}.")
    if name == "exposure" and not dot and "population" in tables:
        aimed = ["population"]
    if found := [role for role in aimed if name in (*(roles[role].names or [name]), *named)]:
        return name, found
    known = dict.fromkeys(known for role in aimed for known in roles[role].names or ())
    raise TfrsqlError(f"{name} is not a column that can be set. Those are {listing(known)}, and any in `by`.")


def apply_columns(
    tables: Mapping[str, Table], roles: Mapping[str, Role], columns: Mapping[str, str]
) -> dict[str, Table]:
    """Each table with the mappings that fit it. A key such as births.age wins over a plain age."""
    chosen: dict[str, dict[str, str]] = {role: {} for role in tables}
    for key, given in sorted(columns.items(), key=lambda item: "." in item[0]):
        name, targets = _targets(key, tables, roles)
        fitting = fit(f"The column {key}={given}", str(given), {role: tables[role] for role in targets})
        for role, sql in fitting.items():
            chosen[role][name] = sql
    mapped = {}
    for role, table in tables.items():
        spent = {column for sql in chosen[role].values() for column in mentioned(table, sql)}
        copied = {name: c for name, sql in chosen[role].items() for c in spent if sql == quote_name(c)}
        table = table.with_columns(chosen[role]).tracing(copied)
        mapped[role] = replace(
            table, mapped=frozenset(chosen[role]), spent=frozenset({*spent, *chosen[role]})
        )
    return mapped
