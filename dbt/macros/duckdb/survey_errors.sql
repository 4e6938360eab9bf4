{% macro _duckdb_survey_errors__by_stratum(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  design_stratum,
  MAX(estimate) AS estimate,
  COUNT(psu) AS present,
  COUNT(*) - COUNT(deviation) AS undefined,
  SUM(deviation) AS total,
  SUM(deviation * deviation) AS squares
FROM tfr__survey_deviations AS survey_deviations
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  design_stratum
{%- endmacro %}
{% macro _duckdb_survey_errors__summed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  MAX(estimate) AS estimate,
  SUM(undefined) AS undefined,
  SUM(squares) AS squares,
  SUM(CASE WHEN sampled > 1 THEN GREATEST(sampled * squares - total * total, 0) / (
    sampled - 1
  ) ELSE squares END) AS taylor,
  SUM(CASE WHEN sampled = 1 THEN 1 ELSE 0 END) AS lone_clusters,
  CAST(MAX(SUM(present)) OVER (PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year) AS DOUBLE) AS subgroup_clusters
FROM tfr__survey_errors__by_stratum AS by_stratum
LEFT JOIN tfr__survey_strata AS survey_strata
  USING (design_stratum)
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age
{%- endmacro %}
{% macro _duckdb_survey_errors(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  estimate,
  CASE WHEN {{ call.sql.se }} = 'taylor' THEN lone_clusters ELSE 0 END AS lone_clusters,
  CASE
    WHEN estimate > 0 AND undefined = 0 AND (
      subgroup_clusters > 1 OR {{ call.sql.linked }}
    )
    THEN CASE
      WHEN {{ call.sql.se }} = 'taylor'
      THEN SQRT(taylor)
      ELSE CASE WHEN subgroup_clusters > 1 THEN SQRT(squares * (
        subgroup_clusters - 1
      ) / subgroup_clusters) END
    END
  END AS standard_error
FROM tfr__survey_errors__summed AS summed
{%- endmacro %}
{% macro _duckdb_survey_errors_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  estimate,
  CASE WHEN {{ call.sql.se }} = 'taylor' THEN lone_clusters ELSE 0 END AS lone_clusters,
  CASE
    WHEN estimate > 0 AND undefined = 0 AND (
      subgroup_clusters > 1
    )
    THEN CASE
      WHEN {{ call.sql.se }} = 'taylor'
      THEN SQRT(taylor)
      ELSE CASE WHEN subgroup_clusters > 1 THEN SQRT(squares * (
        subgroup_clusters - 1
      ) / subgroup_clusters) END
    END
  END AS standard_error
FROM tfr__survey_errors__summed AS summed
{%- endmacro %}
