"""CSV, TSV and JSON with every real digit. DuckDB makes each line, several times faster than Python."""

import json
from collections.abc import Iterator

from tfrsql.cli.output.rows import FRACTIONS, INTEGERS, Rows
from tfrsql.quoting import quote_name, quote_value


def _number(column: str, kind: str) -> str:
    """A double holds 15 digits. One that differs from a short number only beyond them is written as that."""
    if kind != "DOUBLE":
        return f"CAST({column} AS VARCHAR)"
    size = f"CAST(floor(log10(abs({column}))) AS INTEGER)"
    short = f"round({column}, 11 - {size})"
    tidy = f"if(abs({column} - {short}) < 0.8 * pow(10, {size} - 14), {short}, {column})"
    return f"CAST(CASE WHEN abs({column}) BETWEEN 1e-9 AND 1e11 THEN {tidy} ELSE {column} END AS VARCHAR)"


def _field(column: str, kind: str, separator: str) -> str:
    """NULL is an empty field, and empty text is a pair of quotes."""
    if kind in INTEGERS | FRACTIONS:
        return _number(column, kind)
    text = f"CAST({column} AS VARCHAR)"
    needs_quotes = quote_value(f'^$|["\r\n{separator}]')
    quoted = f"""'"' || replace({text}, '"', '""') || '"'"""
    return f"CASE WHEN regexp_matches({text}, {needs_quotes}) THEN {quoted} ELSE {text} END"


def delimited_text(rows: Rows, separator: str) -> Iterator[str]:
    names = [
        '"' + name.replace('"', '""') + '"' if set(name) & set(f'"\r\n{separator}') else name
        for name in rows.kinds
    ]
    fields = [_field(quote_name(name), kind, separator) for name, kind in rows.kinds.items()]
    line = f", {quote_value(separator)}, ".join(fields)
    header = separator.join(names) + "\n"
    for lines in rows.lines(f"concat({line}, chr(10))"):
        yield header + "".join(lines)
        header = ""


def _json_value(column: str, kind: str) -> str:
    if kind in ("FLOAT", "DOUBLE"):
        return f"CASE WHEN isfinite({column}) THEN {_number(column, kind)} END"
    return f"CAST({column if kind in INTEGERS else f'to_json({column})'} AS VARCHAR)"


def json_text(rows: Rows) -> Iterator[str]:
    """An array with an object on each line. JSON has no NaN or infinity, so they are null."""
    members = [
        f"{quote_value(json.dumps(name, ensure_ascii=False) + ': ')}, "
        f"coalesce({_json_value(quote_name(name), kind)}, 'null')"
        for name, kind in rows.kinds.items()
    ]
    line = ", ', ', ".join(members)
    opening = "[\n"
    for lines in rows.lines(f"concat('{{', {line}, '}}')"):
        yield opening + ",\n".join(lines)
        opening = ",\n"
    yield "\n]\n"
