"""The caller's names and expressions as another engine's SQL."""

import re

import sqlglot
from sqlglot import exp
from sqlglot.dialects.dialect import Dialect

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name

_PART = r'"(?:[^"]|"")+"|`(?:[^`]|``)+`'


def column_name(name: str, dialect: str) -> str:
    """A name exactly as written. One in plain lower case follows an engine that prefers capitals."""
    if re.fullmatch(r"[a-z_][a-z0-9_]*", name):
        name = Dialect.get_or_raise(dialect).normalize_identifier(exp.to_identifier(name, quoted=False)).name
    return quote_name(name, dialect)


def table_name(name: str, dialect: str) -> str:
    """Dots part the schema from the table, unless they are in quotes."""
    parts = re.findall(rf"(?:^|\.)({_PART}|[^.]*)(?=\.|$)", name)
    if not all(parts) or len(parts) > 3:
        raise TfrsqlError(f"{name!r} is not the name of a table, such as births or registry.births.")
    return ".".join(
        quote_name(part[1:-1].replace(part[0] * 2, part[0]), dialect)
        if re.fullmatch(_PART, part)
        else column_name(part, dialect)
        for part in parts
    )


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
