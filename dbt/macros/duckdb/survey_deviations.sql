{% macro _duckdb_survey_deviations__rates(call) -%}
SELECT
  *,
  age + CAST(width AS DOUBLE) / 2 AS mid_age
FROM tfr__survey_ratios AS survey_ratios
WHERE
  measure = 'rate'
{%- endmacro %}
{% macro _duckdb_survey_deviations__with_totals(call) -%}
SELECT
  *,
  MAX(CASE WHEN estimate IS NULL THEN 1 ELSE 0 END) OVER all_ages AS lacks_an_age,
  SUM(CASE WHEN psu IS NULL THEN width * estimate END) OVER all_ages AS tfr,
  SUM(CASE WHEN psu IS NULL THEN mid_age * width * estimate END) OVER all_ages AS moment
FROM tfr__survey_deviations__rates AS rates
WINDOW all_ages AS (PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year)
{%- endmacro %}
{% macro _duckdb_survey_deviations__by_cluster(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  design_stratum,
  psu,
  MAX(CASE WHEN lacks_an_age = 0 THEN tfr END) AS tfr,
  MAX(CASE WHEN lacks_an_age = 0 THEN moment / NULLIF(tfr, 0) END) AS mean_age,
  CASE WHEN COUNT(deviation) = COUNT(*) THEN SUM(width * deviation) END AS tfr_deviation,
  SUM((
    mid_age - moment / NULLIF(tfr, 0)
  ) * width * deviation) AS moment_deviation
FROM tfr__survey_deviations__with_totals AS with_totals
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  design_stratum,
  psu
{%- endmacro %}
{% macro _duckdb_survey_deviations(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  design_stratum,
  psu,
  estimate,
  deviation
FROM tfr__survey_ratios AS survey_ratios
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  'tfr' AS measure,
  0 AS age,
  design_stratum,
  psu,
  tfr AS estimate,
  tfr_deviation AS deviation
FROM tfr__survey_deviations__by_cluster AS by_cluster
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  'mean_age' AS measure,
  0 AS age,
  design_stratum,
  psu,
  mean_age AS estimate,
  moment_deviation / CASE
    WHEN {{ call.sql.se }} = 'taylor'
    THEN NULLIF(tfr, 0)
    WHEN tfr + tfr_deviation > 1e-9
    THEN tfr + tfr_deviation
  END AS deviation
FROM tfr__survey_deviations__by_cluster AS by_cluster
{%- endmacro %}
