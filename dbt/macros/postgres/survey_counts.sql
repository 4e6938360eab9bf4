{% macro _postgres_survey_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(
    CASE
      WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
      THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
    END + (CAST((year - CASE WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$' THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT) END) AS INTEGER) / CAST(GREATEST({{ call.sql.pool_years }}, 1) AS INTEGER)) * GREATEST({{ call.sql.pool_years }}, 1),
    0
  ) AS year,
  COALESCE(design_stratum, '') AS design_stratum,
  psu,
  age,
  weighted_births,
  unweighted_births,
  exposure
FROM tfr__history_cells AS history_cells
{%- endmacro %}
