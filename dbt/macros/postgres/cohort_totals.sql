{% macro _postgres_cohort_totals(call) -%}
SELECT
  stratum,
  cohort,
  MIN(from_year) AS from_year,
  MAX(to_year) AS to_year,
  MAX(last_age) AS last_age,
  BOOL_AND(is_complete) AS is_complete,
  CASE WHEN BOOL_AND(is_complete) THEN MAX(so_far_all) END AS cfr,
  MAX(so_far_all) AS cfr_so_far,
  MAX(mean_age_all) AS mean_age,
  MAX(sd_age_all) AS sd_age,
  MAX(forecast_all) AS cfr_forecast,
  MAX(childless) AS childless,
  CASE WHEN COUNT(tfr_mean) = COUNT(*) THEN SUM(tfr_mean) END AS tfr_mean,
  CASE WHEN COUNT(tfr_adj_mean) = COUNT(*) THEN SUM(tfr_adj_mean) END AS tfr_adj_mean,
  STRING_AGG(findings, '') AS findings
FROM tfr__cohort_orders AS cohort_orders
GROUP BY
  stratum,
  cohort
{%- endmacro %}
