{% macro _duckdb_tfr_survey_population__observed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  parity,
  exposure
FROM tfr__history_cells AS history_cells
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
{%- endmacro %}
{% macro _duckdb_tfr_survey_population__every_age(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  UNNEST(
    GENERATE_SERIES(CAST({{ call.sql.min_age }} AS INT), CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT))
  ) AS age
FROM (
  SELECT DISTINCT
    {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
    year
  FROM tfr__tfr_survey_population__observed AS observed
) AS periods
{%- endmacro %}
{% macro _duckdb_tfr_survey_population__padded(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  parity,
  exposure
FROM tfr__tfr_survey_population__observed AS observed
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CAST(age AS INT) AS age,
  0 AS parity,
  0 AS exposure
FROM tfr__tfr_survey_population__every_age AS every_age
{%- endmacro %}
{% macro _duckdb_tfr_survey_population(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  1 AS age_width,
  parity,
  SUM(exposure) AS exposure,
  input_note AS note
FROM tfr__tfr_survey_population__padded AS padded
CROSS JOIN tfr__history_note AS history_note
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  parity,
  input_note
{%- endmacro %}
