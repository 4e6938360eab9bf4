"""DuckDB's SQL for one of the caller's tables, whose columns a macro does not know."""

import re
from collections.abc import Iterable

from tfrsql.compiler.contract import GivenTable, names_of, sure_names
from tfrsql.quoting import quote_value

# What a lookup of areas adds to a table.
PLACING = ("tfr__code", "tfr__area")


def names_pattern(names: Iterable[str]) -> str:
    """For names in lower case, with spaces or underscores."""
    return "^(" + "|".join(name.replace("_", "[ _]") for name in names) + ")$"


def unlevelled_names(table: GivenTable) -> list[str]:
    """The columns that are ours, under any name, and so are no levels."""
    return [*table.columns, *(name for ours in table.by_other_name for name in sure_names(ours))]


def _chosen_or_none(is_chosen: str) -> str:
    return f"COLUMNS(lambda tfr__column: tfr__column = 'tfr__none' OR ({is_chosen}))"


def copies(prefix: str, is_chosen: str) -> str:
    """A select item for the chosen columns and tfr__none, under a prefix. A pattern can then find them."""
    return f'{_chosen_or_none(is_chosen)} AS "{prefix}\\0"'


_IS_STRATUM = "list_contains(strata_names(), lower(tfr__column))"
_FURTHER = "COLUMNS('^tfr__level_')"
# The names and values of the copies under tfr__level_, as one text. With none it is a constant NULL.
LEVELS = (
    f"CASE WHEN typeof(struct_pack(UNPACK({_FURTHER}))) LIKE '%,%' THEN replace(concat(UNPACK(\n"
    f"concat(replace(lower(alias({_FURTHER})), 'tfr__level_', '<>'), '=', {_FURTHER})\n"
    ")), '<>tfr__none=', '') END"
)


def _is_among(names: Iterable[str]) -> str:
    listed = f"string_split({quote_value(' '.join(names))}, ' ')"
    return f"list_contains({listed}, replace(lower(tfr__column), ' ', '_'))"


def duckdb_table(table: GivenTable) -> str:
    """The table's columns, and an untyped NULL for each of ours that it lacks.

    Of several columns with one alias, the first keeps it. That is tfr__none only if no other matches.
    """
    placing = PLACING * table.has_areas
    lacking = ", ".join(f"NULL AS {name}" for name in [*table.columns, *placing, "tfr__none"])
    rows = (
        f"SELECT *, TRUE AS tfr__all FROM query_table(table_or_path(${table.option}))\n"
        f"UNION ALL BY NAME SELECT {lacking} WHERE FALSE"
    )
    if not table.levels:
        return rows
    kept = quote_value([*table.columns, *placing, "tfr__all", "tfr__none"])
    is_level = f"NOT {_is_among([*unlevelled_names(table), *placing, 'tfr__all'])} AND NOT {_IS_STRATUM}"
    chosen = [
        f"COLUMNS(lambda tfr__column: list_contains({kept}, lower(tfr__column)) OR {_IS_STRATUM})",
        copies("tfr__level_", is_level),
    ]
    taken = [f"{LEVELS} AS tfr__levels"]
    for ours, ruled_out_by in table.by_other_name.items():
        own = ours if ours in table.columns else "tfr__none"
        stays = " OR ".join(f"is_present(padded.{name})" for name in [own, *ruled_out_by])
        is_named = f"{_is_among(sure_names(ours))} AND NOT {_IS_STRATUM}"
        chosen.append(f"{_chosen_or_none(is_named)} AS tfr__other_{ours}")
        taken.append(f"row(padded.{own}, tfr__other_{ours})[CASE WHEN {stays} THEN 1 ELSE 2 END] AS {ours}")
    if "figure" in table.by_other_name:
        taken.append("len(list_value(UNPACK(alias(COLUMNS('^tfr__other_figure'))))) - 1 AS tfr__figures")
    replaced = ", ".join(ours for ours in table.by_other_name if ours in table.columns)
    outer, inner = ",\n".join(taken), ",\n".join(chosen)
    return f"SELECT {outer},\n* EXCLUDE ({replaced})\nFROM (SELECT {inner}\nFROM ({rows})) AS padded"


def registration_columns(columns: Iterable[str]) -> list[str]:
    return [name for name in columns if re.match(names_pattern(names_of("registration")), name.lower())]
