{% macro _postgres_history_window__spanned(call) -%}
SELECT
  MIN(GREATEST(COALESCE(entered, 0), born + 12 * CAST({{ call.sql.min_age }} AS INT))) AS first_month,
  MAX(interviewed) AS end_month,
  AVG(CAST(interviewed + COALESCE(calendar_shift, 0) AS DOUBLE PRECISION)) AS mean_interview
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
{% macro _postgres_history_window(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.linked }} AND {{ call.sql.years }} IS NULL
    THEN (CAST((first_month + 11) AS INTEGER) / CAST(12 AS INTEGER))
    ELSE CASE
      WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
      THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
    END
  END AS first_year,
  CASE
    WHEN {{ call.sql.linked }} AND {{ call.sql.years }} IS NULL
    THEN (CAST(end_month AS INTEGER) / CAST(12 AS INTEGER)) - 1
    ELSE COALESCE(
      CASE
        WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
        THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
      END,
      CASE
        WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
        THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
      END
    )
  END AS last_year,
  CASE
    WHEN NOT {{ call.sql.linked }}
    THEN CAST(FLOOR(CAST(mean_interview - CAST({{ call.sql.months }} AS DOUBLE PRECISION) / 2 AS DOUBLE PRECISION) / 12) AS INT)
  END AS window_year
FROM tfr__history_window__spanned AS spanned
{%- endmacro %}
{% macro _postgres_history_window__spanned_v2(call) -%}
SELECT
  MIN(GREATEST(COALESCE(entered, 0), born + 12 * CAST({{ call.sql.min_age }} AS INT))) AS first_month,
  MAX(interviewed) AS end_month,
  AVG(CAST(interviewed + COALESCE(calendar_shift, 0) AS DOUBLE PRECISION)) AS mean_interview
FROM tfr__history_women AS history_women
WHERE
  (
    NOT (
      12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
    ) IS NULL
  )
{%- endmacro %}
{% macro _postgres_history_window_v2(call) -%}
SELECT
  CAST(NULL AS INT) AS first_year,
  CAST(NULL AS INT) AS last_year,
  CAST(FLOOR(
    CAST(mean_interview - CAST((
      12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
    ) AS DOUBLE PRECISION) / 2 AS DOUBLE PRECISION) / 12
  ) AS INT) AS window_year
FROM tfr__history_window__spanned AS spanned
{%- endmacro %}
