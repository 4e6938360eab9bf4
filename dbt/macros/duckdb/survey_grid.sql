{% macro _duckdb_survey_grid__periods(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
FROM (
  SELECT DISTINCT
    {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
  FROM tfr__survey_counts AS survey_counts
) AS observed
CROSS JOIN tfr__survey_periods AS survey_periods
{%- endmacro %}
{% macro _duckdb_survey_grid__age_groups(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  UNNEST(
    GENERATE_SERIES(
      CAST({{ call.sql.min_age }} AS INT),
      CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT),
      CAST(GREATEST({{ call.sql.age_width }}, 1) AS INT)
    )
  ) AS age
FROM tfr__survey_grid__periods AS periods
{%- endmacro %}
{% macro _duckdb_survey_grid(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  'rate' AS measure,
  age
FROM tfr__survey_grid__age_groups AS age_groups
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  'gfr' AS measure,
  0 AS age
FROM tfr__survey_grid__periods AS periods
{%- endmacro %}
