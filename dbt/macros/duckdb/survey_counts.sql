{% macro _duckdb_survey_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN window_year IS NULL
    THEN first_year + (
      year - first_year
    ) // GREATEST({{ call.sql.pool_years }}, 1) * GREATEST({{ call.sql.pool_years }}, 1)
    ELSE COALESCE(duration, 0)
  END AS year,
  COALESCE(design_stratum, '') AS design_stratum,
  COALESCE(psu, CAST(age AS TEXT)) AS psu,
  age,
  weighted_births,
  unweighted_births,
  exposure,
  squared_weights
FROM tfr__history_cells AS history_cells
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{% macro _duckdb_survey_counts_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN window_year IS NULL
    THEN first_year + (
      year - first_year
    ) // GREATEST({{ call.sql.period_years }}, 1) * GREATEST({{ call.sql.period_years }}, 1)
    ELSE COALESCE(duration, 0)
  END AS year,
  COALESCE(design_stratum, '') AS design_stratum,
  COALESCE(psu, CAST(age AS TEXT)) AS psu,
  age,
  weighted_births,
  unweighted_births,
  exposure,
  squared_weights
FROM tfr__history_cells AS history_cells
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
