"""Reading a table whose columns the compiler cannot see.

A name that the table lacks is found further out, where it has a default. Planners fold those away.
"""

from collections.abc import Mapping, Sequence

from tfrsql.compiler.rules import rules
from tfrsql.quoting import quote_name, quote_value
from tfrsql.warehouse.engines import Engine

# What a needed column holds where the table lacks it. The scalar is_lacking knows this number.
LACKING = "-987654321"


def _is_default(name: str, default: str | None, engine: Engine) -> str:
    if default is None:
        return engine.is_null_default.format(name)
    return f"coalesce({engine.as_text(name)}, '') = {engine.text(default)}"


def _is_there(name: str, engine: Engine) -> str:
    return f"NOT {_is_default(quote_name(name, engine.dialect), LACKING, engine)}"


def _unrivalled(rivals: Mapping[str, str | None], engine: Engine) -> list[str]:
    return [_is_default(quote_name(name, engine.dialect), value, engine) for name, value in rivals.items()]


def default_sql(default: str | None, engine: Engine) -> str:
    if default is None:
        return engine.null_default
    return default if default == LACKING else engine.as_text(engine.text(default))


def first_among(names: Sequence[str], default: str | None, engine: Engine) -> str:
    """The first of these columns that the table has, as text."""
    branches = "".join(
        f"\n    WHEN {_is_there(name, engine)} THEN {engine.as_text(quote_name(name, engine.dialect))}"
        for name in names
    )
    return f"CASE{branches}" + ("" if default is None else f"\n    ELSE {engine.text(default)}") + "\n  END"


def lacking_without(found: str, stand_in: str, engine: Engine) -> str:
    """The text found, or the mark of a lack if the table also lacks the column that may stand in for it."""
    lacks_both = _is_default(quote_name(stand_in, engine.dialect), None, engine)
    return f"coalesce({found}, CASE WHEN {lacks_both} THEN {engine.text(LACKING)} END)"


def count_among(names: Sequence[str], rivals: Mapping[str, str | None], engine: Engine) -> str:
    """How many of these columns the table has, or 0 if it has a rival. Each rival comes with its default."""
    count = "\n    + ".join(f"CAST({_is_there(name, engine)} AS INTEGER)" for name in names)
    return (
        f"CASE WHEN {' AND '.join([f'{count} > 0', *_unrivalled(rivals, engine)])}\n  THEN {count} ELSE 0 END"
    )


def failing(table: str, column: str, engine: Engine) -> str:
    """A default that raises our error, but only if it is used."""
    problem = "tfrsql: " + rules()["unseen_column"].error.format(table, column)
    return engine.fail_if_used.format(engine.text(problem))


def is_in_catalog(table: str, column: str) -> str:
    """Whether a table on PostgreSQL has the column, with any capitals."""
    named = f"attrelid = to_regclass({quote_value(table)}) AND lower(attname) = {quote_value(column.lower())}"
    return f"EXISTS (SELECT FROM pg_attribute WHERE {named})"


def capitals_check(called: str, table: str, names: Mapping[str, Sequence[str]]) -> str:
    """Only PostgreSQL tells Sex from sex. Each name comes with those that set it aside."""
    columns = f"pg_attribute WHERE attrelid = to_regclass({quote_value(table)})"
    groups: dict[tuple[str, ...], list[str]] = {}
    for name, rivals in names.items():
        groups.setdefault(tuple(rivals), []).append(name)
    plain = "replace(lower(attname), ' ', '_')"

    def found(rivals: Sequence[str], among: Sequence[str]) -> str:
        rival = f"SELECT FROM {columns} AND attname = ANY(ARRAY{quote_value(rivals)})"
        return f"{plain} = ANY(ARRAY{quote_value(among)})" + f" AND NOT EXISTS ({rival})" * bool(rivals)

    tests = "\n    OR ".join(found(*group) for group in groups.items())
    problem = quote_value("tfrsql: " + rules()["column_with_capitals"].error.format(called, "<>"))
    return (
        f"\nWHERE (\n  SELECT max(CAST(replace({problem}, '<>', attname) AS INTEGER))\n"
        f"  FROM {columns} AND attname <> {plain}\n    AND ({tests})\n) IS NULL"
    )


def listed(items: Mapping[str, str], dialect: str, prefix: str = "") -> str:
    return ",\n  ".join(f"{sql} AS {quote_name(prefix + name, dialect)}" for name, sql in items.items())


def with_defaults(
    items: Mapping[str, str], rows: str, outer: Mapping[str, str], inner: Mapping[str, str], dialect: str
) -> str:
    """The items of the rows. The `inner` defaults may name the table's columns and the `outer` ones."""
    opening = "-- A column that the table lacks is found among the defaults.\n"
    if dialect != "postgres":
        # A column comes before an alias of the same name.
        renamed = {name: quote_name(f"tfr__own_{name}", dialect) for name in items}
        return (
            f"{opening}SELECT\n  {listed(renamed, dialect)}\nFROM (\nSELECT\n"
            f"  {listed({**outer, **inner}, dialect)},\n  {listed(items, dialect, 'tfr__own_')}\n"
            f"FROM {rows} AS tfr__table\n) AS found"
        )

    def around(source: str, select: str) -> str:
        return f"SELECT found.*\nFROM {source}\nCROSS JOIN LATERAL (\n{select}\n) AS found"

    select = f"SELECT\n  {listed(items, dialect)}\nFROM (SELECT tfr__row.*) AS tfr__table"
    select = around(f"(\nSELECT\n  {listed(inner, dialect)}\n) AS defaults", select)
    select = around(f"{rows} AS tfr__row", select)
    return opening + around(f"(\nSELECT\n  {listed(outer, dialect)}\n) AS further_defaults", select)
