{% macro _duckdb_stratum_labels(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS INT) AS stratum
FROM tfr__input_cells AS input_cells
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
