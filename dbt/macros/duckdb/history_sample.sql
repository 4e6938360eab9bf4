{% macro _duckdb_history_sample(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum
FROM tfr__history_women AS history_women
CROSS JOIN tfr__history_sexes AS history_sexes
WHERE
  NOT has_men OR COALESCE(sex = 'woman', FALSE)
{%- endmacro %}
