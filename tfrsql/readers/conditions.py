"""The caller's `where`, applied to each table that it fits."""

import re
from collections.abc import Mapping

import duckdb

from tfrsql.quoting import quote_name
from tfrsql.readers.expressions import bound, fit, mentioned
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import KEYS, with_value_labels


class Condition:
    """A part of the caller's `where`. It may use a table's own column names or, failing that, ours."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._applied: set[str] = set()

    def _where(self, table: Table, sql: str) -> Table:
        """Text in the condition, as in v025 = 'urban', is compared with the labels of coded columns."""
        coded = [c for c in mentioned(table, self._text) if table.value_labels.get(c) and table.is_number(c)]
        if "'" not in self._text or not coded:
            return table.where(sql)
        codes = {column: f"tfr__code_{at}" for at, column in enumerate(coded)}
        labelled = table.with_columns({copy: quote_name(column) for column, copy in codes.items()})
        for column in coded:
            labelled = with_value_labels(labelled, column)
        return labelled.where(sql).with_columns(codes).without(codes.values())

    def _kept(self, role: str, table: Table, sql: str) -> Table:
        if not (kept := self._where(table, sql)).has_rows():
            raise table.error(f"no row meets the condition {self._text}.")
        self._applied.add(role)
        return kept

    def _needs_numbers(self, table: Table) -> bool:
        """As year = 2020 does, while the column still holds labels such as Total."""
        columns = mentioned(table, self._text)
        return "'" not in self._text and any(c.lower() in KEYS and table.is_text(c) for c in columns)

    def on_own_names(self, tables: Mapping[str, Table]) -> dict[str, Table]:
        kept = dict(tables)
        for role, table in tables.items():
            if self._needs_numbers(table):
                continue
            try:
                sql = bound(table, self._text)
            except duckdb.Error:
                continue
            kept[role] = self._kept(role, table, sql)
        return kept

    def on_our_names(self, tables: Mapping[str, Table]) -> dict[str, Table]:
        rest = {role: table for role, table in tables.items() if role not in self._applied}
        if not rest:
            return dict(tables)
        fitting = fit(f"The condition {self._text}", self._text, rest, may_fit_none=bool(self._applied))
        for role, table in rest.items():
            if role in fitting:
                rest[role] = self._kept(role, table, fitting[role])
            elif role in table.reading.roles:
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
