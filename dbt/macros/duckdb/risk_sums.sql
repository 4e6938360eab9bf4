{% macro _duckdb_risk_sums(call) -%}
SELECT
  stratum,
  year,
  part,
  1 - CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_1 AS DOUBLE), 1e-300))
      ))
    ) < -600
    THEN 0
    ELSE EXP(GREATEST((
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_1 AS DOUBLE), 1e-300))
      ))
    ), -600))
  END AS tfr_suv_n_1,
  1 - CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_2 AS DOUBLE), 1e-300))
      ))
    ) < -600
    THEN 0
    ELSE EXP(GREATEST((
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_2 AS DOUBLE), 1e-300))
      ))
    ), -600))
  END AS tfr_suv_n_2,
  1 - CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_3 AS DOUBLE), 1e-300))
      ))
    ) < -600
    THEN 0
    ELSE EXP(GREATEST((
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_3 AS DOUBLE), 1e-300))
      ))
    ), -600))
  END AS tfr_suv_n_3,
  1 - CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_4 AS DOUBLE), 1e-300))
      ))
    ) < -600
    THEN 0
    ELSE EXP(GREATEST((
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_4 AS DOUBLE), 1e-300))
      ))
    ), -600))
  END AS tfr_suv_n_4,
  1 - CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_5 AS DOUBLE), 1e-300))
      ))
    ) < -600
    THEN 0
    ELSE EXP(GREATEST((
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_5 AS DOUBLE), 1e-300))
      ))
    ), -600))
  END AS tfr_suv_n_5,
  1 - CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_6 AS DOUBLE), 1e-300))
      ))
    ) < -600
    THEN 0
    ELSE EXP(GREATEST((
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_6 AS DOUBLE), 1e-300))
      ))
    ), -600))
  END AS tfr_suv_n_6,
  1 - CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_7 AS DOUBLE), 1e-300))
      ))
    ) < -600
    THEN 0
    ELSE EXP(GREATEST((
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_7 AS DOUBLE), 1e-300))
      ))
    ), -600))
  END AS tfr_suv_n_7,
  1 - CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_8 AS DOUBLE), 1e-300))
      ))
    ) < -600
    THEN 0
    ELSE EXP(GREATEST((
      SUM((
        LN(GREATEST(1 - CAST(hazard_n_8 AS DOUBLE), 1e-300))
      ))
    ), -600))
  END AS tfr_suv_n_8,
  BOOL_OR(CAST(age_width > 1 AND age + age_width > 15 AND age < 45 AS BOOLEAN)) AS is_grouped,
  MIN(CASE WHEN NOT is_known THEN age END) AS first_unknown_age,
  BOOL_OR(CAST(is_assumed AND age < 50 AS BOOLEAN)) AS is_assumed,
  BOOL_OR(CAST(has_doubted_past AND age < 45 AS BOOLEAN)) AS has_doubted_past,
  COUNT(CASE WHEN has_drifted AND age < 45 THEN 1 END) AS cohorts_drifted
FROM tfr__hazards AS hazards
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
