{% macro _duckdb_interval_bands(call) -%}
SELECT
  n + 1 AS band,
  TRY_CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
    n + 1
  ))), '') AS INT) AS first_duration,
  TRY_CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
    n + 2
  ))), '') AS INT) AS end_duration
FROM tfr__numbers AS numbers
WHERE
  NOT TRY_CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
    n + 1
  ))), '') AS INT) IS NULL
{%- endmacro %}
