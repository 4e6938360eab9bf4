"""DuckDB's SQL for one of the caller's tables, whose columns a macro does not know."""

from collections.abc import Iterable

from tfrsql.compiler.contract import GivenTable, sure_names
from tfrsql.quoting import quote_value


def names_pattern(names: Iterable[str]) -> str:
    """For names in lower case, with spaces or underscores."""
    return "^(" + "|".join(name.replace("_", "[ _]") for name in names) + ")$"


def unlevelled_names(table: GivenTable) -> list[str]:
    """The columns that are ours, under any name, and so are no levels."""
    return [*table.columns, *(name for ours in table.by_other_name for name in sure_names(ours))]


def levels_of(is_further: str) -> str:
    """The names and values of the chosen columns as one text, or NULL. One of them must be tfr__none."""
    further = f"COLUMNS(lambda tfr__column: tfr__column = 'tfr__none' OR ({is_further}))"
    level = f"'<>' || lower(alias({further})) || '=' || coalesce(CAST({further} AS VARCHAR), '')"
    return f"nullif(concat(UNPACK(CASE WHEN alias({further}) <> 'tfr__none' THEN {level} END)), '')"


def _matching(names: Iterable[str]) -> str:
    return f"regexp_matches(lower(tfr__column), {quote_value(names_pattern(names))})"


def duckdb_table(table: GivenTable) -> str:
    """Every column of the table, and an untyped NULL for each of ours that it lacks.

    Of several columns that are given one alias, the first keeps it. That is tfr__none only if no other matches.
    """
    lacking = ", ".join(f"NULL AS {name}" for name in [*table.columns, "tfr__none"])
    rows = (
        f"SELECT *, TRUE AS tfr__all FROM query_table(table_or_path(${table.option}))\n"
        f"UNION ALL BY NAME SELECT {lacking} WHERE FALSE"
    )
    if not table.by_other_name:
        return rows
    is_free = "NOT list_contains(strata_names(), lower(tfr__column))"
    found, taken = [], []
    for ours, ruled_out_by in table.by_other_name.items():
        others = f"COLUMNS(lambda tfr__column: {_matching([*sure_names(ours), 'tfr__none'])} AND {is_free})"
        own = ours if ours in table.columns else "tfr__none"
        stays = " OR ".join(f"is_present({name})" for name in [own, *ruled_out_by])
        found.append(f"{others} AS tfr__other_{ours}")
        taken.append(f"row({own}, tfr__other_{ours})[CASE WHEN {stays} THEN 1 ELSE 2 END] AS {ours}")
    if "figure" in table.by_other_name:
        figures = f"COLUMNS(lambda tfr__column: {_matching([*sure_names('figure'), 'tfr__none'])} AND {is_free})"
        found.append(f"len(list_value(UNPACK(alias({figures})))) - 1 AS tfr__figures")
    if table.levels:
        is_further = f"NOT {_matching([*unlevelled_names(table), 'tfr__all'])} AND {is_free}"
        found.append(f"{levels_of(is_further)} AS tfr__levels")
    replaced = ", ".join(ours for ours in table.by_other_name if ours in table.columns)
    outer, inner = ",\n".join(taken), ",\n".join(found)
    return f"SELECT {outer},\n* EXCLUDE ({replaced})\nFROM (SELECT *,\n{inner}\nFROM ({rows}))"
