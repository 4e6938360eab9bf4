{% macro _duckdb_tfr_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part AS quarter,
  part AS month,
  age,
  age_width,
  birth_order,
  amount AS births,
  squares AS squared_weights,
  covers_from,
  covers_to
FROM tfr__counted_births AS counted_births
{%- endmacro %}
