"""The caller's `columns` and `where`: SQL over their own column names."""

import re
from collections.abc import Mapping
from dataclasses import replace

import duckdb

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.roles import Role
from tfrsql.readers.table import Table, listing

_ALSO_CALLED = {"registry": "births"}


def _mentioned(table: Table, expression: str) -> list[str]:
    return [
        column
        for column in table.columns
        if re.search(rf"(?<!\w){re.escape(column)}(?!\w)", expression, re.IGNORECASE)
    ]


def _bound(table: Table, expression: str) -> str:
    """The expression as SQL over the table. Raises DuckDB's error where it does not fit."""
    if expression in table or (re.fullmatch(r"[^\W\d][\w ]*", expression) and table.find(expression)):
        return quote_name(table.find(expression) or expression)
    sql = f"({expression}\n)"
    attempt = table.select(sql)
    if len(table.reading.con.extract_statements(attempt.sql)) != 1:
        raise duckdb.ParserException("it is not one expression")
    attempt.types  # noqa: B018
    return sql


def _misfit(what: str, problems: Mapping[str, str], tables: Mapping[str, Table]) -> TfrsqlError:
    reasons = [
        f"In {tables[role].label}: {problem} Its columns are {listing(tables[role].columns)}."
        for role, problem in problems.items()
    ]
    return TfrsqlError(f"{what} fits no table. {' '.join(reasons)}")


def _fit(
    what: str, expression: str, tables: Mapping[str, Table], may_fit_none: bool = False
) -> dict[str, str]:
    """The expression's SQL for each table that it fits."""
    fitting, problems = {}, {}
    for role, table in tables.items():
        try:
            fitting[role] = _bound(table, expression)
        except duckdb.Error as error:
            problems[role] = str(error).splitlines()[0].split("Error: ", 1)[-1].rstrip(".!") + "."
    if not fitting and not may_fit_none:
        raise _misfit(what, problems, tables)
    for role, problem in problems.items():
        # With all its columns there, the table was meant, and leaving it out would be a silent misread.
        if _mentioned(tables[role], expression) and "not found" not in problem:
            raise tables[role].error(f"{what} cannot be applied: {problem}")
    return fitting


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
        fitting = _fit(f"The column {key}={given}", str(given), {role: tables[role] for role in targets})
        for role, sql in fitting.items():
            chosen[role][name] = sql
    mapped = {}
    for role, table in tables.items():
        spent = {column for sql in chosen[role].values() for column in _mentioned(table, sql)}
        copied = {name: c for name, sql in chosen[role].items() for c in spent if sql == quote_name(c)}
        table = table.with_columns(chosen[role]).tracing(copied)
        mapped[role] = replace(table, spent=frozenset({*spent, *chosen[role]}))
    return mapped


class Condition:
    """A part of the caller's `where`. It may use a table's own column names or, failing that, ours."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._applied: set[str] = set()

    def _kept(self, role: str, table: Table, sql: str) -> Table:
        if not (kept := table.where(sql)).has_rows():
            raise table.error(f"no row meets the condition {self._text}.")
        self._applied.add(role)
        return kept

    def on_own_names(self, tables: Mapping[str, Table]) -> dict[str, Table]:
        kept = dict(tables)
        for role, table in tables.items():
            try:
                sql = _bound(table, self._text)
            except duckdb.Error:
                continue
            kept[role] = self._kept(role, table, sql)
        return kept

    def on_our_names(self, tables: Mapping[str, Table]) -> dict[str, Table]:
        rest = {role: table for role, table in tables.items() if role not in self._applied}
        if not rest:
            return dict(tables)
        fitting = _fit(f"The condition {self._text}", self._text, rest, may_fit_none=bool(self._applied))
        for role, table in rest.items():
            if role in fitting:
                rest[role] = self._kept(role, table, fitting[role])
            elif role not in table.reading.derived:
                table.warn(f"every row is kept, as the condition {self._text} names other columns.")
        return {**tables, **rest}


def conditions(where: str | None) -> list[Condition]:
    """The parts that AND joins, so that each can apply as soon as its columns are there."""
    if not where or not re.search(r"(?i)\band\b", where):
        return [Condition(where)] if where else []
    import sqlglot

    try:
        whole = sqlglot.parse_one(where, dialect="duckdb")
    except sqlglot.errors.SqlglotError:
        return [Condition(where)]
    if not isinstance(whole, sqlglot.exp.And):
        return [Condition(where)]
    return [Condition(part.sql("duckdb")) for part in whole.flatten()]
