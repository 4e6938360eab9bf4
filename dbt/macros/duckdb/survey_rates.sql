{% macro _duckdb_survey_rates(call) -%}
SELECT
  {% for n in call.strata %}survey_estimates.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  width,
  weighted_births,
  unweighted_births,
  exposure,
  estimate AS rate,
  standard_error AS rate_se,
  CASE
    WHEN estimate = 0
    THEN 0
    ELSE CASE WHEN NOT standard_error IS NULL THEN GREATEST(estimate - (
      1.959963984540054 * standard_error
    ), 0) END
  END AS rate_lower,
  CASE
    WHEN estimate = 0
    THEN 3.6888794541139363 * (
      usual_weight / NULLIF(exposure, 0)
    )
    ELSE estimate + (
      1.959963984540054 * standard_error
    )
  END AS rate_upper,
  age < first_whole_age OR age + width - 1 > last_whole_age AS is_truncated,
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
CROSS JOIN tfr__survey_weights AS survey_weights
WHERE
  measure = 'rate'
  AND {% for n in call.strata %}survey_estimates.strata_{{ n }} IS NOT DISTINCT FROM survey_weights.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
