{% macro _duckdb_check_cohorts__followed(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  year - age AS cohort,
  (
    duration * births_1
  ) / NULLIF(exposure, 0) AS first_births,
  (
    duration * duration * squares_1
  ) / NULLIF((
    exposure * exposure
  ), 0) AS variance,
  exposure / duration AS women,
  LAG(exposure / duration) OVER along AS women_before,
  LAG(year) OVER along AS year_before
FROM tfr__spread_cells AS spread_cells
WHERE
  has_single_ages AND age_width = 1 AND period_has_rates AND gap IS NULL
WINDOW along AS (PARTITION BY stratum, year - age, part ORDER BY year ASC)
{%- endmacro %}
{% macro _duckdb_check_cohorts__exceeding(call) -%}
SELECT
  stratum,
  cohort,
  CAST(CAST(FLOOR(LEAST((
    100 * SUM(first_births)
  ), 1e15) + 0.5) AS BIGINT) AS TEXT) AS hundredths
FROM tfr__check_cohorts__followed AS followed
GROUP BY
  stratum,
  cohort
HAVING
  SUM(first_births) > 1.001 + 3 * SQRT(GREATEST(COALESCE(SUM(variance), 0), 0))
{%- endmacro %}
{% macro _duckdb_check_cohorts(call) -%}
SELECT
  stratum,
  '<<too_many_first_births>>' AS finding,
  'births' AS source,
  CAST(NULL AS INT) AS year,
  CAST(NULL AS INT) AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  SUBSTRING(hundredths, 1, LENGTH(hundredths) - 2) || '.' || SUBSTRING(hundredths, LENGTH(hundredths) - 1) || ' a woman born in ' || CAST(cohort AS TEXT) AS detail
FROM tfr__check_cohorts__exceeding AS exceeding
UNION ALL
SELECT
  stratum,
  '<<cohort_jump>>' AS finding,
  'population' AS source,
  year,
  age,
  ABS(women - women_before) AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_cohorts__followed AS followed
WHERE
  part = 1
  AND year_before = year - 1
  AND age BETWEEN 16 AND 44
  AND LEAST(women, women_before) > 0
  AND ABS(women - women_before) > LEAST(women, women_before)
  AND (
    POWER((
      women - women_before
    ), 2) > 25 * (
      women + women_before
    )
  )
{%- endmacro %}
