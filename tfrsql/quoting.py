"""The only way that users' names and values enter SQL text."""

import math
from collections.abc import Sequence
from numbers import Integral, Real

from tfrsql.errors import TfrsqlError


def quote_name(name: str, dialect: str = "duckdb") -> str:
    """A table or column name as a quoted identifier."""
    if dialect != "duckdb":
        from sqlglot import exp

        return exp.to_identifier(name, quoted=True).sql(dialect)
    return '"' + name.replace('"', '""') + '"'


def quote_value(value: object) -> str:
    """None, a boolean, a number, text or a list of these as a DuckDB literal."""
    if value is None:
        return "NULL"
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, str):
        return "'" + value.replace("'", "''") + "'"
    if isinstance(value, Integral):
        return str(int(value)) if int(value) >= 0 else f"({int(value)})"
    if isinstance(value, Real) and math.isfinite(value):
        return f"CAST('{float(value)!r}' AS DOUBLE)"
    if isinstance(value, Sequence):
        return "[" + ", ".join(quote_value(item) for item in value) + "]"
    raise TfrsqlError(f"{value!r} cannot be used in SQL. Give text, a finite number or a list of these.")
