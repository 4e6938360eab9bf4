"""DuckDB's SQL for one of the caller's tables, whose columns a macro does not know."""

from collections.abc import Iterable, Mapping

from tfrsql.compiler.contract import GivenTable, given_tables, sure_names
from tfrsql.quoting import quote_value


def names_pattern(names: Iterable[str]) -> str:
    """For names in lower case, with spaces or underscores."""
    return "^(" + "|".join(name.replace("_", "[ _]") for name in names) + ")$"


def unlevelled_names(table: GivenTable) -> list[str]:
    """The columns that are ours, under any name, and so are no levels."""
    return [*table.columns, *(name for ours in table.by_other_name for name in sure_names(ours))]


def copies(prefix: str, is_chosen: str) -> str:
    """A select item for the chosen columns and tfr__none, under a prefix. A pattern can then find them."""
    return f"COLUMNS(lambda tfr__column: tfr__column = 'tfr__none' OR ({is_chosen})) AS \"{prefix}\\0\""


_FURTHER = "COLUMNS('^tfr__level_')"
# The names and values of the copies under tfr__level_, as one text. With none it is a constant NULL.
LEVELS = (
    f"nullif(concat(UNPACK(CASE WHEN alias({_FURTHER}) <> 'tfr__level_tfr__none' THEN\n"
    f"'<>' || lower(substr(alias({_FURTHER}), 12)) || '=' "
    f"|| coalesce(CAST({_FURTHER} AS VARCHAR), '') END)), '')"
)


def _named_as(ours: str) -> str:
    return f"COLUMNS('(?i)^tfr__free_{names_pattern([*sure_names(ours), 'tfr__none'])[1:]}')"


def duckdb_table(table: GivenTable) -> str:
    """Every column of the table, and an untyped NULL for each of ours that it lacks.

    Of several columns with one alias, the first keeps it. That is tfr__none only if no other matches.
    """
    lacking = ", ".join(f"NULL AS {name}" for name in [*table.columns, "tfr__none"])
    rows = (
        f"SELECT *, TRUE AS tfr__all FROM query_table(table_or_path(${table.option}))\n"
        f"UNION ALL BY NAME SELECT {lacking} WHERE FALSE"
    )
    if not table.levels:
        return rows
    ours = quote_value([*table.columns, "tfr__all"])
    is_free = f"NOT list_contains({ours} || strata_names(), lower(tfr__column))"
    is_level = f"NOT regexp_matches(tfr__column, '(?i){names_pattern(unlevelled_names(table))}')"
    copied = f"{copies('tfr__free_', is_free)},\n{copies('tfr__level_', f'{is_free} AND {is_level}')}"
    found, taken = [f"{LEVELS} AS tfr__levels"], []
    for ours, ruled_out_by in table.by_other_name.items():
        own = ours if ours in table.columns else "tfr__none"
        stays = " OR ".join(f"is_present(padded.{name})" for name in [own, *ruled_out_by])
        found.append(f"{_named_as(ours)} AS tfr__other_{ours}")
        taken.append(f"row(padded.{own}, tfr__other_{ours})[CASE WHEN {stays} THEN 1 ELSE 2 END] AS {ours}")
    if "figure" in table.by_other_name:
        found.append(f"len(list_value(UNPACK(alias({_named_as('figure')})))) - 1 AS tfr__figures")
    replaced = ", ".join(ours for ours in table.by_other_name if ours in table.columns)
    outer, inner = ",\n".join(taken), ",\n".join(found)
    return (
        f"SELECT {outer},\n* EXCLUDE ({replaced})\n"
        f"FROM (SELECT *,\n{inner}\nFROM (SELECT *, {copied}\nFROM ({rows}))) AS padded"
    )


def has_further_columns(columns: Iterable[str], role: str, by: Iterable[str]) -> bool:
    """Whether a table has any beyond ours and the strata. One that the contract lacks may."""
    table = given_tables().get(f"{role}_table")
    return table is None or bool({*map(str.lower, columns)} - {*table.columns, *map(str.lower, by)})


def has_amounts(types: Mapping[str, str]) -> bool:
    """Whether the births have counts or rates. A column of untyped NULLs is as good as absent."""
    return any(types.get(name, '"NULL"') != '"NULL"' for name in ("births", "rate"))
