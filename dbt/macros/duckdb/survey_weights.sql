{% macro _duckdb_survey_weights(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  (
    SUM(weight * weight)
  ) / NULLIF((
    SUM(weight)
  ), 0) AS usual_weight
FROM tfr__history_spells AS history_spells
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
