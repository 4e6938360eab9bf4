"""A row's further columns as one text, <>name=value<>name=value, in which the clean stage finds totals and men."""

from collections.abc import Sequence

from sqlglot import exp

from tfrsql.compiler.given import LEVELS, copies
from tfrsql.quoting import quote_name, quote_value
from tfrsql.warehouse.engines import Engine

_ON_POSTGRES = """CASE
    WHEN (SELECT EXISTS (SELECT FROM json_object_keys(to_json(one.*)) AS key WHERE lower(key) NOT IN ({known})) \
FROM {table} AS one LIMIT 1)
    THEN (SELECT string_agg('<>' || lower(key) || '=' || coalesce(value, ''), '') \
FROM json_each_text(to_json(tfr__table.*)) WHERE lower(key) NOT IN ({known}))
  END"""
_ON_SPARK = """nullif(array_join(transform(
    filter(
      map_entries(from_json(to_json(struct(tfr__table.*), map('ignoreNullFields', 'false')), 'map<string,string>')),
      level -> lower(level.key) NOT IN ({known})
    ),
    level -> concat('<>', lower(level.key), '=', coalesce(level.value, ''))
  ), ''), '')"""


def _text(text: str, engine: Engine) -> str:
    return exp.Literal.string(text).sql(engine.dialect)


def levels_among(further: Sequence[str], engine: Engine) -> str:
    """For a table whose columns are known."""
    as_text = exp.DataType.build("TEXT").sql(engine.dialect)
    levels = (
        f"{_text(f'<>{name.lower()}=', engine)} || coalesce(CAST({quote_name(name, engine.dialect)} AS {as_text}), '')"
        for name in further
    )
    return " || ".join(levels) or f"CAST(NULL AS {as_text})"


def levels_beyond(known: Sequence[str], table: str, engine: Engine) -> tuple[str, str]:
    """For a table that cannot be seen, with the table as that needs it. Untested engines see no further columns."""
    if engine.dialect == "duckdb":
        is_further = f"NOT list_contains({quote_value(known)}, lower(tfr__column))"
        rows = f"(SELECT *, NULL AS tfr__none FROM {table})"
        return LEVELS, f"(SELECT *, {copies('tfr__level_', is_further)} FROM {rows})"
    pattern = {"postgres": _ON_POSTGRES, "spark": _ON_SPARK}.get(engine.dialect, levels_among([], engine))
    return pattern.format(known=", ".join(_text(name, engine) for name in known), table=table), table
