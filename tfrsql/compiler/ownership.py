"""Tells our macros from the user's own. Ours have a mark in their comment, which a replacement removes."""

import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from tfrsql.quoting import quote_value

MARK = " From tfrsql."

_THEIRS = """\
SELECT 'it has a macro ' || string_agg(DISTINCT name, ' and a macro ' ORDER BY name ASC)
    || ' that tfrsql did not store. Rename or drop yours.' || if(count(*) < 20, '',
    ' If IMPORT DATABASE brought ours, which loses their comments, run tfrsql uninstall --by-name.')
FROM stored WHERE NOT is_ours AND ({})"""
# COMMENT ON and DROP would find temporary macros before the stored ones.
_BEFORE_STORING = """\
WITH stored AS MATERIALIZED (
{stored}
WHERE database_name = 'temp' OR (database_name = current_database() AND schema_name = current_schema())
)
SELECT coalesce((
SELECT min('it holds the macros of a later release. Upgrade tfrsql.')
FROM stored WHERE name = 'tfr_format_version' AND TRY_CAST(definition AS INTEGER) > {format_version}
), (
{theirs}
), (
SELECT min('this connection has temporary macros of tfrsql. Use one without them.')
FROM stored WHERE is_ours AND database_name = 'temp'
))"""
_UNUSED_STEPS = """\
WITH stored AS (
{stored}
WHERE database_name = current_database()
), own AS (
SELECT definition FROM stored WHERE NOT is_ours
UNION ALL SELECT sql FROM duckdb_views() WHERE database_name = current_database()
), steps AS (FROM stored WHERE is_step AND is_ours)
SELECT DISTINCT name, kind, schema_name FROM steps
WHERE NOT EXISTS (FROM own JOIN steps ON contains(own.definition, steps.name || '('))"""


@cache
def _earlier(key: str) -> list[str]:
    listed = tomllib.loads(Path(__file__).with_name("earlier_macros.toml").read_text(encoding="utf-8"))
    return str(listed[key]).split()


def _listed(texts: Iterable[str]) -> str:
    return f"string_split({quote_value(','.join(texts))}, ',')"


def stored_macros() -> str:
    """A SELECT of all macros but DuckDB's own. Private ones are ours only beside others of ours."""
    return f"""\
WITH listed AS MATERIALIZED (SELECT
    database_name, schema_name, lower(function_name) AS name, macro_definition AS definition,
    CASE function_type WHEN 'macro' THEN 'MACRO' ELSE 'MACRO TABLE' END AS kind,
    coalesce(ends_with(comment, {quote_value(MARK)}) OR list_contains(
        {_listed(_earlier("fingerprints"))},
        left(md5(function_name || comment), 8)), FALSE) AS is_marked,
    list_contains({_listed(f"tfr__{name}" for name in _earlier("steps"))}, name) AS is_step
FROM duckdb_functions()
WHERE NOT internal AND function_type IN ('macro', 'table_macro'))
SELECT *, is_marked OR (is_step AND database_name IN (SELECT database_name FROM listed WHERE is_marked))
    AS is_ours
FROM listed"""


def unused_steps() -> str:
    """A SELECT of an earlier release's private macros. It is empty while the user calls any."""
    return _UNUSED_STEPS.format(stored=stored_macros())


def obstacle(macros: Iterable[tuple[str, str]], format_version: str | None) -> str:
    """A SELECT of why these macros, each a kind and a name, cannot be created, or of NULL.

    With a `format_version` they are to be stored. Without, they are temporary, and would hide their
    namesakes in every database.
    """
    taken = f"list_contains({_listed(map(' '.join, macros))}, kind || ' ' || name)"
    if format_version is None:
        return f"WITH stored AS (\n{stored_macros()}\n)\n{_THEIRS.format(taken)}"
    theirs = _THEIRS.format(taken)
    return _BEFORE_STORING.format(stored=stored_macros(), format_version=format_version, theirs=theirs)
