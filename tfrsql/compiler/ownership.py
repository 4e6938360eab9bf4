"""Tells our macros from the user's own. Ours have a mark in their comment, which replacing a macro removes."""

import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from tfrsql.quoting import quote_value

MARK = " From tfrsql."


@cache
def _earlier(key: str) -> list[str]:
    listed = tomllib.loads(Path(__file__).with_name("earlier_macros.toml").read_text(encoding="utf-8"))
    return str(listed[key]).split()


def earlier_steps() -> list[tuple[str, str]]:
    """The private macros of an earlier release, each with its kind as DROP names it."""
    kinds = {"scalar_steps": "MACRO", "table_steps": "MACRO TABLE"}
    return [(kind, f"tfr__{name}") for key, kind in kinds.items() for name in _earlier(key)]


def _listed(texts: Iterable[str]) -> str:
    return f"string_split({quote_value(','.join(texts))}, ',')"


def stored_macros() -> str:
    """A SELECT of all macros but DuckDB's own. Private ones are ours where they stand beside others of ours."""
    return f"""\
SELECT DISTINCT
    database_name, schema_name, lower(function_name) AS name, macro_definition AS definition,
    CASE function_type WHEN 'macro' THEN 'MACRO' ELSE 'MACRO TABLE' END AS kind,
    coalesce(ends_with(comment, {quote_value(MARK)}) OR list_contains(
        {_listed(_earlier("fingerprints"))},
        left(md5(function_name || comment), 8)), FALSE) AS is_marked,
    list_contains({_listed(name for _, name in earlier_steps())},
        name) AS is_step,
    is_marked OR (is_step AND bool_or(is_marked) OVER (PARTITION BY database_name, schema_name)) AS is_ours
FROM duckdb_functions()
WHERE NOT internal AND function_type IN ('macro', 'table_macro')"""


def obstacle(macros: Iterable[tuple[str, str]], format_version: str | None) -> str:
    """A SELECT of why these macros, each a kind and a name, cannot be created, or of NULL.

    With a `format_version` they are to be stored, and the earlier private ones dropped. Without, they are
    temporary, and would hide their namesakes in every database.
    """
    taken = f"list_contains({_listed(' '.join(macro) for macro in macros)}, kind || ' ' || name)"
    reasons = [
        "'it has a macro ' || (SELECT string_agg(DISTINCT name, ' and a macro ' ORDER BY name ASC) FROM stored\n"
        f"        WHERE NOT is_ours AND ({taken}{' OR is_step' * bool(format_version)}))\n"
        "        || ' that tfrsql did not store. Rename or drop yours.'"
    ]
    here = ""
    if format_version:
        here = (
            "\nAND (database_name = 'temp' OR (database_name, schema_name) = (current_database(), current_schema()))"
        )
        reasons = [
            "(SELECT min('it holds the macros of a later release. Upgrade tfrsql.') FROM stored\n"
            f"        WHERE name = 'tfr_format_version' AND TRY_CAST(definition AS INTEGER) > {format_version})",
            *reasons,
            # COMMENT ON and DROP would find the temporary ones first.
            "(SELECT min('this connection has temporary macros of tfrsql. Use one without them.') FROM stored\n"
            "        WHERE is_ours AND database_name = 'temp')",
            "(SELECT min(own.name || ' calls ' || step.name || ', a private macro that is gone. Rewrite or drop it.')\n"
            "        FROM (SELECT name, definition FROM stored WHERE NOT is_ours UNION ALL\n"
            "            SELECT view_name, sql FROM duckdb_views() WHERE database_name = current_database()) AS own\n"
            "        JOIN stored AS step ON step.is_step AND contains(own.definition, step.name || '('))",
        ]
    listed = ",\n    ".join(reasons)
    return f"WITH stored AS MATERIALIZED (\n{stored_macros()}{here}\n)\nSELECT coalesce(\n    {listed}\n)"
