{% macro _duckdb_survey_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(
    TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT) + (
      year - TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
    ) // GREATEST({{ call.sql.pool_years }}, 1) * GREATEST({{ call.sql.pool_years }}, 1),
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
