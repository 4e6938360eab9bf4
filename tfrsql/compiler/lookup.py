"""DuckDB's SQL that joins the caller's tables to a lookup of areas, on the columns that they share.

The steps still hold $by and $areas. {by_columns} stands for the quoted `by` names, each with a comma.
"""

from tfrsql.compiler.catalog import Model
from tfrsql.compiler.contract import given_tables
from tfrsql.compiler.notation import scalar_body

# A joined table is a step with this suffix.
PLACED = "_placed"


def _rows_of(table: str) -> str:
    return f"query_table({scalar_body('table_or_path').replace('given_name', table)})"


def _is_stratum() -> str:
    return f"list_contains({scalar_body('strata_names')}, lower(tfr__column))"


def placed_roles(job: Model) -> list[str]:
    """The job's tables that have areas."""
    fixed = job.pairs("fixes")
    roles = {
        fixed.get(one.option, one.option).lstrip("$") for one in given_tables().values() if one.has_areas
    }
    return [name for name in job.options if name in roles and "areas" in job.options]


def lookup_steps() -> str:
    """Codes become text, as the data may hold names beside them. The `by` columns keep their types."""
    is_kept = f"(tfr__column = 'tfr__is_coded' OR {_is_stratum()})"
    return f"""tfr__lookup AS (SELECT DISTINCT COLUMNS(lambda tfr__column: {is_kept}),
CAST(COLUMNS(lambda tfr__column: NOT {is_kept}) AS VARCHAR) AS "\\0"
FROM (SELECT *, TRUE AS tfr__is_coded, concat(UNPACK(concat('<>', alias(COLUMNS(*)), '=', COLUMNS(*))))
AS tfr__area FROM {_rows_of("$areas")})),
tfr__lookup_names AS (SELECT named FROM (
SELECT CAST(COLUMNS(*) AS VARCHAR) AS "\\0" FROM {_rows_of("$areas")}) AS named)"""


def placed_steps(name: str, table: str) -> str:
    """The step `name`, from SQL for a table's name. One that shares no column matches no row."""
    listed = "replace(replace(lower(typeof((FROM tfr__lookup_names))), '(', ', '), '\"', '')"
    column = scalar_body("constant_name").replace("copied", "COLUMNS(own.*)")
    is_shared = f"contains({listed}, ', ' || {column} || ' varchar')"
    return f"""{name} AS NOT MATERIALIZED (SELECT * EXCLUDE (tfr__is_coded) FROM (
SELECT unnest(tfr__by), COLUMNS(lambda tfr__column: tfr__column NOT IN ('tfr__by', 'tfr__is_coded')
AND NOT {_is_stratum()})
FROM (SELECT own.*, struct_pack({{by_columns}}tfr__is_coded) AS tfr__by, tfr__area,
nullif(concat_ws(' ', UNPACK(CASE WHEN {is_shared} THEN CAST(COLUMNS(own.*) AS VARCHAR) END)), '')
AS tfr__code
FROM (SELECT *, concat(UNPACK(CASE WHEN {is_shared} THEN 'x' END)) <> '' AS tfr__is_coded
FROM {_rows_of(table)} AS own) AS own NATURAL LEFT JOIN tfr__lookup)))"""


def placed_again(name: str, table: str) -> str:
    """The second name of the births, whose dates need no lookup."""
    again = scalar_body("opened_again").replace("given_name", table)
    return f"{name}_again AS NOT MATERIALIZED (FROM {_rows_of(again)})"
