"""CSV, TSV and JSON at full precision. DuckDB makes each line, which is several times faster than Python."""

import json
from collections.abc import Iterator

from tfrsql.cli.output.rows import FRACTIONS, INTEGERS, Relation, batches
from tfrsql.quoting import quote_value


def _field(column: str, kind: str, separator: str) -> str:
    """NULL is an empty field, and empty text is a pair of quotes."""
    text = f"CAST({column} AS VARCHAR)"
    if kind in INTEGERS | FRACTIONS:
        return text
    needs_quotes = quote_value(f'^$|["\r\n{separator}]')
    quoted = f"""'"' || replace({text}, '"', '""') || '"'"""
    return f"CASE WHEN regexp_matches({text}, {needs_quotes}) THEN {quoted} ELSE {text} END"


def delimited_text(relation: Relation, separator: str) -> Iterator[str]:
    names = [
        '"' + name.replace('"', '""') + '"' if set(name) & set(f'"\r\n{separator}') else name
        for name in relation.columns
    ]
    fields = [_field(f"#{position}", kind.id, separator) for position, kind in enumerate(relation.types, 1)]
    line = f", {quote_value(separator)}, ".join(fields)
    header = separator.join(names) + "\n"
    for batch in batches(relation.project(f"concat({line}, chr(10)) AS line")):
        yield header + "".join([row[0] for row in batch])
        header = ""


def _json_value(column: str, kind: str) -> str:
    if kind in ("float", "double"):
        return f"CASE WHEN isfinite({column}) THEN CAST({column} AS VARCHAR) END"
    return f"CAST({column if kind in INTEGERS else f'to_json({column})'} AS VARCHAR)"


def json_text(relation: Relation) -> Iterator[str]:
    """An array with an object on each line. JSON has no NaN or infinity, so they are null."""
    members = [
        f"{quote_value(json.dumps(name, ensure_ascii=False) + ': ')}, "
        f"coalesce({_json_value(f'#{position}', kind.id)}, 'null')"
        for position, (name, kind) in enumerate(zip(relation.columns, relation.types, strict=True), 1)
    ]
    line = ", ', ', ".join(members)
    opening = "[\n"
    for batch in batches(relation.project(f"concat('{{', {line}, '}}') AS line")):
        yield opening + ",\n".join([row[0] for row in batch])
        opening = ",\n"
    yield "\n]\n"
