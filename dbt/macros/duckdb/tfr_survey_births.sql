{% macro _duckdb_tfr_survey_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  1 AS age_width,
  CAST(birth_order AS INT) AS birth_order,
  weighted_births AS births,
  squared_weights,
  TRUE AS from_survey,
  input_note AS note
FROM tfr__history_orders AS history_orders
CROSS JOIN tfr__history_note AS history_note
{%- endmacro %}
