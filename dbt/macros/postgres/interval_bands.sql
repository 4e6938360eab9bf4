{% macro _postgres_interval_bands(call) -%}
SELECT
  n + 1 AS band,
  CASE
    WHEN CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
      n + 1
    ))), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
        n + 1
      ))), '') AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END AS first_duration,
  CASE
    WHEN CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
      n + 2
    ))), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
        n + 2
      ))), '') AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END AS end_duration
FROM tfr__numbers AS numbers
WHERE
  NOT CASE
    WHEN CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
      n + 1
    ))), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
        n + 1
      ))), '') AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END IS NULL
{%- endmacro %}
