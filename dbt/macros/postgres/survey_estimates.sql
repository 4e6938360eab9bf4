{% macro _postgres_survey_estimates__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  estimate,
  standard_error,
  lone_clusters,
  NULL AS width,
  NULL AS weighted_births,
  NULL AS unweighted_births,
  NULL AS exposure,
  NULL AS holding_clusters,
  NULL AS youngest,
  NULL AS oldest
FROM tfr__survey_errors AS survey_errors
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  NULL AS estimate,
  NULL AS standard_error,
  NULL AS lone_clusters,
  width,
  weighted_births,
  unweighted_births,
  exposure,
  holding_clusters,
  youngest,
  oldest
FROM tfr__survey_ratios AS survey_ratios
WHERE
  psu IS NULL
{%- endmacro %}
{% macro _postgres_survey_estimates(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(year AS INT) AS year,
  measure,
  CAST(age AS INT) AS age,
  CAST(MAX(width) AS INT) AS width,
  MAX(weighted_births) AS weighted_births,
  CAST(MAX(unweighted_births) AS BIGINT) AS unweighted_births,
  MAX(exposure) AS exposure,
  MAX(estimate) AS estimate,
  CASE WHEN COALESCE(MAX(holding_clusters), 2) > 1 THEN MAX(standard_error) END AS standard_error,
  MAX(holding_clusters) AS holding_clusters,
  CAST(MAX(lone_clusters) AS BIGINT) AS lone_clusters,
  MAX(youngest) AS youngest,
  MAX(oldest) AS oldest
FROM tfr__survey_estimates__stacked AS stacked
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age
{%- endmacro %}
