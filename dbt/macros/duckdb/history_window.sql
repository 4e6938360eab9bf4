{% macro _duckdb_history_window__spanned(call) -%}
SELECT
  MIN(GREATEST(COALESCE(entered, 0), born + 12 * CAST({{ call.sql.min_age }} AS INT))) AS first_month,
  MAX(interviewed) AS end_month,
  AVG(interviewed + COALESCE(calendar_shift, 0)) AS mean_interview
FROM tfr__history_women AS history_women
WHERE
  {{ call.sql.years }} IS NULL
  AND (
    {{ call.sql.linked }} OR NOT {{ call.sql.months }} IS NULL
  )
  AND (
    NOT born IS NULL OR NOT {{ call.sql.linked }}
  )
{%- endmacro %}
{% macro _duckdb_history_window(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.linked }} AND {{ call.sql.years }} IS NULL
    THEN (
      first_month + 11
    ) // 12
    ELSE TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
  END AS first_year,
  CASE
    WHEN {{ call.sql.linked }} AND {{ call.sql.years }} IS NULL
    THEN end_month // 12 - 1
    ELSE COALESCE(
      TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
      TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
    )
  END AS last_year,
  CASE
    WHEN NOT {{ call.sql.linked }}
    THEN CAST(FLOOR((
      mean_interview - CAST({{ call.sql.months }} AS DOUBLE) / 2
    ) / 12) AS INT)
  END AS window_year
FROM tfr__history_window__spanned AS spanned
{%- endmacro %}
{% macro _duckdb_history_window__spanned_v2(call) -%}
SELECT
  MIN(GREATEST(COALESCE(entered, 0), born + 12 * CAST({{ call.sql.min_age }} AS INT))) AS first_month,
  MAX(interviewed) AS end_month,
  AVG(interviewed + COALESCE(calendar_shift, 0)) AS mean_interview
FROM tfr__history_women AS history_women
WHERE
  (
    NOT (
      12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
    ) IS NULL
  )
{%- endmacro %}
{% macro _duckdb_history_window_v2(call) -%}
SELECT
  CAST(NULL AS INT) AS first_year,
  CAST(NULL AS INT) AS last_year,
  CAST(FLOOR(
    (
      mean_interview - CAST((
        12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
      ) AS DOUBLE) / 2
    ) / 12
  ) AS INT) AS window_year
FROM tfr__history_window__spanned AS spanned
{%- endmacro %}
