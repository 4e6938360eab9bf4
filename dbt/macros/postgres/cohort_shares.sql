{% macro _postgres_cohort_shares__seeded(call) -%}
SELECT
  *,
  year - cohort_age AS cohort,
  cohort_age * 12 + part AS moment,
  (
    cells_missed * 100 + COALESCE(counted_at, 0)
  ) * 2 + CASE WHEN has_begun THEN 1 ELSE 0 END AS run,
  CASE origin
    WHEN 'counted'
    THEN CASE
      WHEN counted_1 < CAST(incidence_1 AS DOUBLE PRECISION) / 2
      THEN 0
      ELSE counted_1 - CAST(incidence_1 AS DOUBLE PRECISION) / 2
    END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_1
  END AS seed_1,
  CASE origin
    WHEN 'counted'
    THEN CASE
      WHEN counted_2 < CAST(incidence_2 AS DOUBLE PRECISION) / 2
      THEN 0
      ELSE counted_2 - CAST(incidence_2 AS DOUBLE PRECISION) / 2
    END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_2
  END AS seed_2,
  CASE origin
    WHEN 'counted'
    THEN CASE
      WHEN counted_3 < CAST(incidence_3 AS DOUBLE PRECISION) / 2
      THEN 0
      ELSE counted_3 - CAST(incidence_3 AS DOUBLE PRECISION) / 2
    END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_3
  END AS seed_3,
  CASE origin
    WHEN 'counted'
    THEN CASE
      WHEN counted_4 < CAST(incidence_4 AS DOUBLE PRECISION) / 2
      THEN 0
      ELSE counted_4 - CAST(incidence_4 AS DOUBLE PRECISION) / 2
    END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_4
  END AS seed_4,
  CASE origin
    WHEN 'counted'
    THEN CASE
      WHEN counted_5 < CAST(incidence_5 AS DOUBLE PRECISION) / 2
      THEN 0
      ELSE counted_5 - CAST(incidence_5 AS DOUBLE PRECISION) / 2
    END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_5
  END AS seed_5,
  CASE origin
    WHEN 'counted'
    THEN CASE
      WHEN counted_6 < CAST(incidence_6 AS DOUBLE PRECISION) / 2
      THEN 0
      ELSE counted_6 - CAST(incidence_6 AS DOUBLE PRECISION) / 2
    END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_6
  END AS seed_6,
  CASE origin
    WHEN 'counted'
    THEN CASE
      WHEN counted_7 < CAST(incidence_7 AS DOUBLE PRECISION) / 2
      THEN 0
      ELSE counted_7 - CAST(incidence_7 AS DOUBLE PRECISION) / 2
    END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_7
  END AS seed_7,
  CASE origin
    WHEN 'counted'
    THEN CASE
      WHEN counted_8 < CAST(incidence_8 AS DOUBLE PRECISION) / 2
      THEN 0
      ELSE counted_8 - CAST(incidence_8 AS DOUBLE PRECISION) / 2
    END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_8
  END AS seed_8
FROM tfr__cohort_runs AS cohort_runs
{%- endmacro %}
{% macro _postgres_cohort_shares__followed(call) -%}
SELECT
  *,
  FIRST_VALUE(origin) OVER in_run AS run_origin,
  FIRST_VALUE(cohort_size) OVER in_run AS first_size,
  COALESCE(
    SUM(CASE WHEN is_doubted AND age BETWEEN 18 AND 40 THEN 1 END) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) > 0 AS has_doubted_past,
  (
    FIRST_VALUE(seed_1) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_1
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - CASE
    WHEN {{ call.sql.period }} = 'year'
    THEN 0
    ELSE COALESCE(
      SUM((
        duration * incidence_1
      )) OVER (PARTITION BY stratum, run, year, cohort ORDER BY part ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS followed_1,
  (
    FIRST_VALUE(seed_2) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_2
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - CASE
    WHEN {{ call.sql.period }} = 'year'
    THEN 0
    ELSE COALESCE(
      SUM((
        duration * incidence_2
      )) OVER (PARTITION BY stratum, run, year, cohort ORDER BY part ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS followed_2,
  (
    FIRST_VALUE(seed_3) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_3
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - CASE
    WHEN {{ call.sql.period }} = 'year'
    THEN 0
    ELSE COALESCE(
      SUM((
        duration * incidence_3
      )) OVER (PARTITION BY stratum, run, year, cohort ORDER BY part ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS followed_3,
  (
    FIRST_VALUE(seed_4) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_4
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - CASE
    WHEN {{ call.sql.period }} = 'year'
    THEN 0
    ELSE COALESCE(
      SUM((
        duration * incidence_4
      )) OVER (PARTITION BY stratum, run, year, cohort ORDER BY part ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS followed_4,
  (
    FIRST_VALUE(seed_5) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_5
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - CASE
    WHEN {{ call.sql.period }} = 'year'
    THEN 0
    ELSE COALESCE(
      SUM((
        duration * incidence_5
      )) OVER (PARTITION BY stratum, run, year, cohort ORDER BY part ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS followed_5,
  (
    FIRST_VALUE(seed_6) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_6
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - CASE
    WHEN {{ call.sql.period }} = 'year'
    THEN 0
    ELSE COALESCE(
      SUM((
        duration * incidence_6
      )) OVER (PARTITION BY stratum, run, year, cohort ORDER BY part ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS followed_6,
  (
    FIRST_VALUE(seed_7) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_7
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - CASE
    WHEN {{ call.sql.period }} = 'year'
    THEN 0
    ELSE COALESCE(
      SUM((
        duration * incidence_7
      )) OVER (PARTITION BY stratum, run, year, cohort ORDER BY part ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS followed_7,
  (
    FIRST_VALUE(seed_8) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_8
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - CASE
    WHEN {{ call.sql.period }} = 'year'
    THEN 0
    ELSE COALESCE(
      SUM((
        duration * incidence_8
      )) OVER (PARTITION BY stratum, run, year, cohort ORDER BY part ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS followed_8
FROM tfr__cohort_shares__seeded AS seeded
WINDOW in_run AS (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
{%- endmacro %}
{% macro _postgres_cohort_shares(call) -%}
SELECT
  stratum,
  year,
  part,
  pool,
  age,
  age_width,
  position,
  open_order,
  exposure,
  has_rate,
  has_single_ages AND NOT run_origin IS NULL AS is_known,
  COALESCE(run_origin = 'assumed', FALSE) AS is_assumed,
  COALESCE(
    ABS((
      CAST(cohort_size AS DOUBLE PRECISION) / NULLIF(first_size, 0)
    ) - 1) > CAST(0.2 AS DOUBLE PRECISION),
    FALSE
  ) AS has_drifted,
  has_doubted_past AND NOT is_doubted AS has_doubted_past,
  incidence_1,
  incidence_2,
  incidence_3,
  incidence_4,
  incidence_5,
  incidence_6,
  incidence_7,
  incidence_8,
  CASE WHEN origin = 'counted' THEN seed_1 ELSE followed_1 END AS before_1,
  CASE WHEN origin = 'counted' THEN seed_2 ELSE followed_2 END AS before_2,
  CASE WHEN origin = 'counted' THEN seed_3 ELSE followed_3 END AS before_3,
  CASE WHEN origin = 'counted' THEN seed_4 ELSE followed_4 END AS before_4,
  CASE WHEN origin = 'counted' THEN seed_5 ELSE followed_5 END AS before_5,
  CASE WHEN origin = 'counted' THEN seed_6 ELSE followed_6 END AS before_6,
  CASE WHEN origin = 'counted' THEN seed_7 ELSE followed_7 END AS before_7,
  CASE WHEN origin = 'counted' THEN seed_8 ELSE followed_8 END AS before_8,
  CASE WHEN origin = 'counted' THEN counted_1 ELSE followed_1 + CAST(incidence_1 AS DOUBLE PRECISION) / 2 END AS midway_1,
  CASE WHEN origin = 'counted' THEN counted_2 ELSE followed_2 + CAST(incidence_2 AS DOUBLE PRECISION) / 2 END AS midway_2,
  CASE WHEN origin = 'counted' THEN counted_3 ELSE followed_3 + CAST(incidence_3 AS DOUBLE PRECISION) / 2 END AS midway_3,
  CASE WHEN origin = 'counted' THEN counted_4 ELSE followed_4 + CAST(incidence_4 AS DOUBLE PRECISION) / 2 END AS midway_4,
  CASE WHEN origin = 'counted' THEN counted_5 ELSE followed_5 + CAST(incidence_5 AS DOUBLE PRECISION) / 2 END AS midway_5,
  CASE WHEN origin = 'counted' THEN counted_6 ELSE followed_6 + CAST(incidence_6 AS DOUBLE PRECISION) / 2 END AS midway_6,
  CASE WHEN origin = 'counted' THEN counted_7 ELSE followed_7 + CAST(incidence_7 AS DOUBLE PRECISION) / 2 END AS midway_7,
  CASE WHEN origin = 'counted' THEN counted_8 ELSE followed_8 + CAST(incidence_8 AS DOUBLE PRECISION) / 2 END AS midway_8
FROM tfr__cohort_shares__followed AS followed
{%- endmacro %}
{% macro _postgres_cohort_shares__followed_v2(call) -%}
SELECT
  *,
  FIRST_VALUE(origin) OVER in_run AS run_origin,
  FIRST_VALUE(cohort_size) OVER in_run AS first_size,
  COALESCE(
    SUM(CASE WHEN is_doubted AND age BETWEEN 18 AND 40 THEN 1 END) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) > 0 AS has_doubted_past,
  (
    FIRST_VALUE(seed_1) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_1
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_1,
  (
    FIRST_VALUE(seed_2) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_2
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_2,
  (
    FIRST_VALUE(seed_3) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_3
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_3,
  (
    FIRST_VALUE(seed_4) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_4
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_4,
  (
    FIRST_VALUE(seed_5) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_5
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_5,
  (
    FIRST_VALUE(seed_6) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_6
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_6,
  (
    FIRST_VALUE(seed_7) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_7
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_7,
  (
    FIRST_VALUE(seed_8) OVER in_run
  ) + COALESCE(
    SUM((
      duration * incidence_8
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_8
FROM tfr__cohort_shares__seeded AS seeded
WINDOW in_run AS (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
{%- endmacro %}
