"""SQL over a column whose distinct values were read in Python."""

from collections.abc import Iterable, Mapping
from datetime import date

from tfrsql.quoting import quote_name, quote_value


def as_text(column: str) -> str:
    return f"CAST({quote_name(column)} AS VARCHAR)"


def among(column: str, values: Iterable[str]) -> str:
    """Whether the column has one of these values. Never NULL."""
    listed = ", ".join(map(quote_value, values))
    return f"coalesce({as_text(column)} IN ({listed}), FALSE)" if listed else "FALSE"


def lookup(text: str, results: Mapping[str, int | date | str | None], sql_type: str) -> str:
    """The result for each value of the SQL `text`, else NULL. Unlike a join, it streams and keeps order."""
    known = {key: result for key, result in results.items() if result is not None}
    if not known:
        return f"CAST(NULL AS {sql_type})"
    if sql_type == "VARCHAR":
        listed = quote_value(list(known.values()))
    else:
        listed = f"CAST('[{','.join(map(str, known.values()))}]' AS {sql_type}[])"
    position = f"enum_code(TRY_CAST({text} AS ENUM({', '.join(map(quote_value, known))})))"
    return f"list_extract({listed}, CAST({position} AS INTEGER) + 1)"
