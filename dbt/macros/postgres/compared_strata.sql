{% macro _postgres_compared_strata(call) -%}
SELECT
  stratum,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(NULL AS TEXT) AS side_level,
  CAST(NULL AS TEXT) AS level,
  FALSE AS can_compare
FROM tfr__stratum_labels AS stratum_labels
{%- endmacro %}
