{% macro _postgres_survey_weights(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(SUM(weight * weight) AS DOUBLE PRECISION) / NULLIF((
    SUM(weight)
  ), 0) AS usual_weight
FROM tfr__history_spells AS history_spells
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
