{% macro _postgres_check_cohorts__followed(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  year - age AS cohort,
  CAST(duration * births_1 AS DOUBLE PRECISION) / NULLIF(exposure, 0) AS first_births,
  CAST(duration * duration * squares_1 AS DOUBLE PRECISION) / NULLIF((
    exposure * exposure
  ), 0) AS variance,
  CAST(exposure AS DOUBLE PRECISION) / NULLIF(duration, 0) AS women,
  LAG(CAST(exposure AS DOUBLE PRECISION) / NULLIF(duration, 0)) OVER along AS women_before,
  LAG(year) OVER along AS year_before
FROM tfr__spread_cells AS spread_cells
WHERE
  has_single_ages AND age_width = 1 AND period_has_rates AND gap IS NULL
WINDOW along AS (PARTITION BY stratum, year - age, part ORDER BY year ASC)
{%- endmacro %}
{% macro _postgres_check_cohorts__exceeding(call) -%}
SELECT
  stratum,
  cohort,
  CAST(CAST(FLOOR(LEAST((
    100 * SUM(first_births)
  ), CAST(1e15 AS DOUBLE PRECISION)) + CAST(0.5 AS DOUBLE PRECISION)) AS BIGINT) AS TEXT) AS hundredths
FROM tfr__check_cohorts__followed AS followed
GROUP BY
  stratum,
  cohort
HAVING
  SUM(first_births) > CAST(1.001 AS DOUBLE PRECISION) + 3 * SQRT(GREATEST(COALESCE(SUM(variance), 0), 0))
{%- endmacro %}
{% macro _postgres_check_cohorts(call) -%}
SELECT
  stratum,
  '<<too_many_first_births>>' AS finding,
  'births' AS source,
  CAST(NULL AS INT) AS year,
  CAST(NULL AS INT) AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  SUBSTRING(hundredths FROM 1 FOR LENGTH(hundredths) - 2) || '.' || SUBSTRING(hundredths FROM LENGTH(hundredths) - 1) || ' a woman born in ' || CAST(cohort AS TEXT) AS detail
FROM tfr__check_cohorts__exceeding AS exceeding
UNION ALL
SELECT
  stratum,
  '<<cohort_jump>>' AS finding,
  'population' AS source,
  year,
  age,
  ABS(women - women_before) AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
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
