{% macro _postgres_cohort_seeds__rated(call) -%}
SELECT
  stratum,
  year,
  part,
  pool,
  duration,
  age,
  age_width,
  position,
  open_order,
  has_single_ages,
  is_doubted,
  exposure,
  cohort_size,
  has_rate AND NOT births_1 IS NULL AS has_rate,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_1)
  END AS incidence_1,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_2)
  END AS incidence_2,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_3)
  END AS incidence_3,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_4)
  END AS incidence_4,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_5)
  END AS incidence_5,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_6)
  END AS incidence_6,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_7)
  END AS incidence_7,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_8)
  END AS incidence_8,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8,
  CASE WHEN age < 15 THEN age + age_width - 1 ELSE age END AS cohort_age
FROM tfr__cells AS split_cells
WHERE
  NOT age IS NULL
{%- endmacro %}
{% macro _postgres_cohort_seeds(call) -%}
SELECT
  *,
  CASE
    WHEN NOT has_single_ages
    THEN NULL
    WHEN NOT counted_1 IS NULL
    THEN 'counted'
    WHEN position = 1 AND age <= GREATEST({{ call.sql.min_age }}, 15) OR cohort_age <= 15
    THEN 'young'
    WHEN {{ call.sql.history }} = 'stationary'
    AND (
      SUM(CASE WHEN has_rate THEN 0 ELSE 1 END) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
    ) = 0
    THEN 'assumed'
  END AS origin,
  CASE
    WHEN {{ call.sql.history }} = 'stationary'
    THEN SUM(incidence_1) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
  END AS assumed_1,
  CASE
    WHEN {{ call.sql.history }} = 'stationary'
    THEN SUM(incidence_2) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
  END AS assumed_2,
  CASE
    WHEN {{ call.sql.history }} = 'stationary'
    THEN SUM(incidence_3) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
  END AS assumed_3,
  CASE
    WHEN {{ call.sql.history }} = 'stationary'
    THEN SUM(incidence_4) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
  END AS assumed_4,
  CASE
    WHEN {{ call.sql.history }} = 'stationary'
    THEN SUM(incidence_5) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
  END AS assumed_5,
  CASE
    WHEN {{ call.sql.history }} = 'stationary'
    THEN SUM(incidence_6) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
  END AS assumed_6,
  CASE
    WHEN {{ call.sql.history }} = 'stationary'
    THEN SUM(incidence_7) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
  END AS assumed_7,
  CASE
    WHEN {{ call.sql.history }} = 'stationary'
    THEN SUM(incidence_8) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
  END AS assumed_8
FROM tfr__cohort_seeds__rated AS rated
{%- endmacro %}
{% macro _postgres_cohort_seeds__rated_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  pool,
  duration,
  age,
  age_width,
  position,
  open_order,
  has_single_ages,
  is_doubted,
  exposure,
  cohort_size,
  has_rate AND NOT births_1 IS NULL AS has_rate,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_1)
  END AS incidence_1,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_2)
  END AS incidence_2,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_3)
  END AS incidence_3,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_4)
  END AS incidence_4,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_5)
  END AS incidence_5,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_6)
  END AS incidence_6,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_7)
  END AS incidence_7,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_8)
  END AS incidence_8,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8,
  CASE WHEN age < 15 THEN age + age_width - 1 ELSE age END AS cohort_age
FROM tfr__split_cells AS split_cells
WHERE
  NOT age IS NULL
{%- endmacro %}
