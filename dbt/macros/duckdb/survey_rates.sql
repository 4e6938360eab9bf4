{% macro _duckdb_survey_rates(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  width,
  weighted_births,
  unweighted_births,
  exposure,
  estimate AS rate,
  standard_error AS rate_se,
  CASE WHEN NOT standard_error IS NULL THEN GREATEST(estimate - (
    1.959963984540054 * standard_error
  ), 0) END AS rate_lower,
  estimate + (
    1.959963984540054 * standard_error
  ) AS rate_upper,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN estimate IS NULL
        THEN '<<unobserved>>'
        WHEN holding_clusters = 1
        THEN '<<one_cluster_rate>>'
        WHEN estimate = 0
        THEN '<<rate_without_births>>'
      END,
      CASE
        WHEN youngest > age OR oldest < (
          age + width - 1
        )
        THEN '<<some_ages_observed>>' || CAST(youngest AS TEXT) || '<>' || CAST(oldest AS TEXT)
      END,
      CASE WHEN exposure > 0 THEN period_findings END,
      (
        '<<lone_clusters>>' || CAST(NULLIF(lone_clusters, 0) AS TEXT)
      )
    ),
    ''
  ) AS findings
FROM tfr__survey_estimates AS survey_estimates
INNER JOIN tfr__survey_periods AS survey_periods
  USING (year)
WHERE
  measure = 'rate'
{%- endmacro %}
