{% macro _postgres_mean_age_changes__shown(call) -%}
SELECT
  *,
  CASE WHEN {{ call.sql.per_order }} THEN birth_order END AS shown_order,
  CASE WHEN {{ call.sql.per_order }} THEN earlier_mean_age ELSE earlier_mean_age_all END AS earlier_age,
  CASE WHEN {{ call.sql.per_order }} THEN mean_age ELSE mean_age_all END AS later_age
FROM tfr__mean_age_parts AS mean_age_parts
{%- endmacro %}
{% macro _postgres_mean_age_changes(call) -%}
SELECT
  stratum,
  year,
  part,
  shown_order AS birth_order,
  MAX(earlier_year) AS earlier_year,
  MAX(earlier_age) AS earlier_age,
  MAX(later_age) AS later_age,
  MAX(earlier_weight) AS earlier_weight,
  MAX(order_weight) AS order_weight,
  MAX(contribution) AS contribution,
  MAX(later_age - earlier_age) AS change,
  CASE WHEN COUNT(timing_effect) = COUNT(*) THEN SUM(timing_effect) END AS timing_effect,
  CASE WHEN COUNT(weights_effect) = COUNT(*) THEN SUM(weights_effect) END AS weights_effect,
  MAX(findings) AS findings,
  MAX(earlier_findings) AS earlier_findings
FROM tfr__mean_age_changes__shown AS shown
GROUP BY
  stratum,
  year,
  part,
  shown_order
{%- endmacro %}
