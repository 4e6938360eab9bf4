{% macro _postgres_cohort_runs__broken(call) -%}
SELECT
  *,
  cohort_age * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END + part - COUNT(CASE WHEN has_rate AND has_single_ages AND (
    age_width = 1 OR age < 15
  ) THEN 1 END) OVER (
    PARTITION BY stratum, year - cohort_age
    ORDER BY cohort_age ASC, part ASC
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
  ) AS cells_missed,
  MAX(CASE WHEN origin = 'counted' THEN cohort_age END) OVER (
    PARTITION BY stratum, year - cohort_age
    ORDER BY cohort_age ASC, part ASC
    ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW
  ) AS counted_at
FROM tfr__cohort_seeds AS cohort_seeds
{%- endmacro %}
{% macro _postgres_cohort_runs(call) -%}
SELECT
  *,
  CASE
    WHEN {{ call.sql.history }} = 'stationary'
    THEN COUNT(origin) OVER (
      PARTITION BY stratum, year - cohort_age, cells_missed
      ORDER BY cohort_age ASC, part ASC
      ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW
    ) > 0
    ELSE TRUE
  END AS has_begun
FROM tfr__cohort_runs__broken AS broken
{%- endmacro %}
{% macro _postgres_cohort_runs__broken_v2(call) -%}
SELECT
  *,
  cohort_age * 1 + part - COUNT(CASE WHEN has_rate AND has_single_ages AND (
    age_width = 1 OR age < 15
  ) THEN 1 END) OVER (
    PARTITION BY stratum, year - cohort_age
    ORDER BY cohort_age ASC, part ASC
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
  ) AS cells_missed,
  MAX(CASE WHEN origin = 'counted' THEN cohort_age END) OVER (
    PARTITION BY stratum, year - cohort_age
    ORDER BY cohort_age ASC, part ASC
    ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW
  ) AS counted_at
FROM tfr__cohort_seeds AS cohort_seeds
{%- endmacro %}
