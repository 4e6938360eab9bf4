{% macro _postgres_disclosure_problem__applied(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_count }} BETWEEN 1 AND 10000 AND MOD({{ call.sql.min_count }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>min_count<>1<>10,000'
    WHEN {{ call.sql.rolling }}
    THEN '<<rolling_protected>>'
    WHEN has_rates
    THEN '<<needs_counts>>min_count'
    WHEN from_survey
    THEN '<<survey_protected>>'
  END AS problem
FROM tfr__settings AS settings
{%- endmacro %}
