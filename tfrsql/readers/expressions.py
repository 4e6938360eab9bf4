"""The caller's SQL expressions, and the tables that they fit."""

import re
from collections.abc import Mapping

import duckdb

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.messages import listing
from tfrsql.readers.table import Table


def is_mentioned(column: str, expression: str) -> bool:
    return bool(re.search(rf"(?<!\w){re.escape(column)}(?!\w)", expression, re.IGNORECASE))


def mentioned(table: Table, expression: str) -> list[str]:
    return [column for column in table.columns if is_mentioned(column, expression)]


def bound(table: Table, expression: str) -> str:
    """The expression as SQL over the table. Raises DuckDB's error where it does not fit."""
    if expression in table or (re.fullmatch(r"[^\W\d][\w ]*", expression) and table.find(expression)):
        return quote_name(table.find(expression) or expression)
    sql = f"({expression}\n)"
    attempt = table.select(sql)
    if len(table.reading.con.extract_statements(attempt.sql)) != 1:
        raise duckdb.ParserException("it is not one expression")
    attempt.types  # noqa: B018
    return sql


def problem_with(table: Table, expression: str) -> str | None:
    """Why the expression does not fit the table."""
    try:
        bound(table, expression)
    except duckdb.Error as error:
        return str(error).splitlines()[0].split("Error: ", 1)[-1].rstrip(".!") + "."
    return None


def _misfit(what: str, problems: Mapping[str, str], tables: Mapping[str, Table]) -> TfrsqlError:
    reasons = [
        f"In {tables[role].label}: {problem} Its columns are {listing(tables[role].columns)}."
        for role, problem in problems.items()
    ]
    return TfrsqlError(f"{what} fits no table. {' '.join(reasons)}")


def fit(
    what: str, expression: str, tables: Mapping[str, Table], may_fit_none: bool = False
) -> dict[str, str]:
    """The expression's SQL for each table that it fits."""
    problems = {role: found for role, table in tables.items() if (found := problem_with(table, expression))}
    fitting = {role: bound(table, expression) for role, table in tables.items() if role not in problems}
    if not fitting and not may_fit_none:
        raise _misfit(what, problems, tables)
    for role, problem in problems.items():
        # With all its columns there, the table was meant, and leaving it out would be a silent misread.
        if mentioned(tables[role], expression) and "not found" not in problem:
            raise tables[role].error(f"{what} cannot be applied: {problem}")
    return fitting
