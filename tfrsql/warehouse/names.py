"""The caller's names and expressions as another engine's SQL."""

import re

import sqlglot
from sqlglot import exp
from sqlglot.dialects.dialect import Dialect

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.warehouse.percent import mod_as_function
from tfrsql.warehouse.trees import from_leaves

_PART = r'"(?:[^"]|"")+"|`(?:[^`]|``)+`'


def column_name(name: str, dialect: str) -> str:
    """A name exactly as written. One in plain lower case follows an engine that prefers capitals."""
    if re.fullmatch(r"[a-z_][a-z0-9_]*", name):
        name = Dialect.get_or_raise(dialect).normalize_identifier(exp.to_identifier(name, quoted=False)).name
    return quote_name(name, dialect)


def table_name(name: str, dialect: str, suffix: str = "") -> str:
    return ".".join(name_parts(name, dialect, suffix))


def name_parts(name: str, dialect: str, suffix: str) -> list[str]:
    """Dots part the schema from the table, unless they are in quotes."""
    parts = re.findall(rf"(?:^|\.)({_PART}|[^.]*)(?=\.|$)", name)
    if not all(parts) or len(parts) > 3:
        raise TfrsqlError(f"{name!r} is not the name of a table, such as births or registry.births.")
    last = parts[-1]
    parts[-1] = last[:-1] + suffix + last[-1] if re.fullmatch(_PART, last) else last + suffix
    if suffix and dialect == "postgres" and len(parts[-1].encode()) > 63:
        raise TfrsqlError(
            f"PostgreSQL would cut the name {parts[-1]} short. Choose a shorter one than {name}."
        )
    return [
        quote_name(part[1:-1].replace(part[0] * 2, part[0]), dialect)
        if re.fullmatch(_PART, part)
        else column_name(part, dialect)
        for part in parts
    ]


def expression(text: str, dialect: str) -> exp.Expr:
    """A column's name, with or without spaces, or else one SQL expression."""
    try:
        statements = sqlglot.parse(text, read=dialect)
    except sqlglot.errors.SqlglotError:
        statements = []
    parsed = statements[0] if len(statements) == 1 else None
    is_words = re.fullmatch(r"[^\W\d][\w ]*", text)
    if (
        is_words
        and not isinstance(parsed, exp.Null | exp.Boolean)
        and not (" " in text and _is_value(parsed))
    ):
        return sqlglot.parse_one(column_name(text, dialect), read=dialect)
    if parsed is None or not _is_value(parsed):
        raise TfrsqlError(
            f"{text!r} is neither a column's name nor one SQL expression. Put odd names in quotes."
        )
    return parsed


def _is_value(parsed: exp.Expr | None) -> bool:
    return isinstance(parsed, exp.Condition | exp.Subquery)


def written(parsed: exp.Expr, dialect: str) -> str:
    plain = from_leaves(parsed.copy(), mod_as_function) if dialect == "postgres" else parsed
    return plain.sql(dialect, comments=False)
