{% macro _postgres_mean_age_parts__weighed(call) -%}
SELECT
  *,
  CAST(tfr AS DOUBLE PRECISION) / NULLIF(tfr_all, 0) AS order_weight
FROM tfr__conventional_by_order AS conventional_by_order
{%- endmacro %}
{% macro _postgres_mean_age_parts__paired(call) -%}
SELECT
  later.stratum,
  later.year,
  later.part,
  later.birth_order,
  COALESCE({{ call.sql.from_year }}, later.year - {{ call.sql.pool_years }}) AS earlier_year,
  earlier.mean_age_all AS earlier_mean_age_all,
  later.mean_age_all,
  earlier.mean_age AS earlier_mean_age,
  later.mean_age,
  earlier.order_weight AS earlier_weight,
  later.order_weight,
  later.findings,
  earlier.findings AS earlier_findings
FROM tfr__mean_age_parts__weighed AS later
FULL JOIN tfr__mean_age_parts__weighed AS earlier
  ON later.stratum = earlier.stratum
  AND later.part = earlier.part
  AND later.birth_order = earlier.birth_order
  AND COALESCE({{ call.sql.from_year }}, later.year - {{ call.sql.pool_years }}) = earlier.year
WHERE
  COALESCE(later.year = COALESCE({{ call.sql.to_year }}, later.year), FALSE) AND num_nulls(later.stratum) = 0
{%- endmacro %}
{% macro _postgres_mean_age_parts(call) -%}
SELECT
  *,
  order_weight * COALESCE(mean_age, 0) AS contribution,
  CAST(earlier_weight + order_weight AS DOUBLE PRECISION) / 2 * COALESCE(mean_age - earlier_mean_age, 0) AS timing_effect,
  (
    order_weight - earlier_weight
  ) * (
    COALESCE(CAST(earlier_mean_age + mean_age AS DOUBLE PRECISION) / 2, mean_age, earlier_mean_age, 0) - CAST(earlier_mean_age_all + mean_age_all AS DOUBLE PRECISION) / 2
  ) AS weights_effect
FROM tfr__mean_age_parts__paired AS paired
{%- endmacro %}
