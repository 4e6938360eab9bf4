"""A row's further columns as one text, <>name=value<>name=value, for the clean stage's rules on levels."""

from collections.abc import Mapping, Sequence

from tfrsql.compiler.given import LEVELS, copies
from tfrsql.quoting import quote_name, quote_value
from tfrsql.warehouse.engines import Engine

_ON_POSTGRES = """CASE
    WHEN (
      SELECT EXISTS (SELECT FROM json_object_keys(to_json(one.*)) AS key WHERE lower(key) NOT IN ({known}))
      FROM {table} AS one LIMIT 1
    )
    THEN (
      SELECT string_agg('<>' || lower(key) || '=' || coalesce(value, ''), '')
      FROM json_each_text(to_json(tfr__table.*)) WHERE lower(key) NOT IN ({known})
    )
  END"""
_ON_SPARK = """nullif(array_join(transform(
    filter(
      map_entries(from_json(
        to_json(struct(tfr__table.*), map('ignoreNullFields', 'false')), 'map<string,string>'
      )),
      level -> lower(level.key) NOT IN ({known})
    ),
    level -> concat('<>', lower(level.key), '=', coalesce(level.value, ''))
  ), ''), '')"""


def levels_of(values: Mapping[str, str], engine: Engine) -> str:
    """From SQL for each name."""
    levels = (
        f"{engine.text(f'<>{name}=')} || coalesce({engine.as_text(sql)}, '')" for name, sql in values.items()
    )
    return " || ".join(levels) or engine.as_text("NULL")


def levels_among(further: Sequence[str], engine: Engine) -> str:
    """For a table whose columns are known."""
    return levels_of({name.lower(): quote_name(name, engine.dialect) for name in further}, engine)


def levels_beyond(known: Sequence[str], table: str, engine: Engine) -> tuple[str, str]:
    """For a table that cannot be seen, with the table as that needs it. Untested engines see none."""
    if engine.dialect == "duckdb":
        is_further = f"NOT list_contains({quote_value(known)}, lower(tfr__column))"
        rows = f"(SELECT *, NULL AS tfr__none FROM {table})"
        return LEVELS, f"(SELECT *, {copies('tfr__level_', is_further)} FROM {rows})"
    pattern = {"postgres": _ON_POSTGRES, "spark": _ON_SPARK}.get(engine.dialect, levels_among([], engine))
    return pattern.format(known=", ".join(map(engine.text, known)), table=table), table
