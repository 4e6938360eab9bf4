{% macro _postgres_tfr_survey_cells(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  1 AS age_width,
  parity,
  duration,
  design_stratum AS stratum,
  psu AS cluster,
  weighted_births AS births,
  exposure,
  squared_weights,
  CAST({{ call.sql.min_age }} AS INT) AS first_age,
  CAST({{ call.sql.max_age }} AS INT) AS last_age,
  cell_note AS note
FROM tfr__history_cells AS history_cells
CROSS JOIN tfr__history_note AS history_note
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
{%- endmacro %}
