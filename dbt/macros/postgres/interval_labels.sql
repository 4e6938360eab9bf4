{% macro _postgres_interval_labels(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CAST(ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}, year ASC) AS INT) AS stratum,
  CASE WHEN is_calendar THEN 12 * year ELSE 0 END AS period_start,
  CASE WHEN is_calendar THEN CAST(12 * (
    year + {{ call.sql.pool_years }}
  ) AS INT) ELSE 99999 END AS period_end,
  period_findings
FROM tfr__survey_weights AS survey_weights
CROSS JOIN tfr__survey_periods AS survey_periods
{%- endmacro %}
