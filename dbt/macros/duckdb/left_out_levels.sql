{% macro _duckdb_left_out_levels(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  levels,
  left_out,
  problem
FROM tfr__level_choices AS level_choices
WHERE
  NOT left_out IS NULL OR NOT problem IS NULL
{%- endmacro %}
