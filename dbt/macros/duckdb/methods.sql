{# 6568843a1de99e56 #}
{% macro _duckdb_breakdowns__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_AND(CAST(is_within AS BOOLEAN)) AS is_within,
  SUM(registered) AS births_all,
  CASE WHEN COUNT(births_0) = COUNT(*) THEN SUM(births_0) END AS births_0,
  CASE WHEN COUNT(births_1) = COUNT(*) THEN SUM(births_1) END AS births_1,
  CASE WHEN COUNT(births_2) = COUNT(*) THEN SUM(births_2) END AS births_2,
  CASE WHEN COUNT(births_3) = COUNT(*) THEN SUM(births_3) END AS births_3,
  CASE WHEN COUNT(births_4) = COUNT(*) THEN SUM(births_4) END AS births_4,
  CASE WHEN COUNT(births_5) = COUNT(*) THEN SUM(births_5) END AS births_5,
  CASE WHEN COUNT(births_6) = COUNT(*) THEN SUM(births_6) END AS births_6,
  CASE WHEN COUNT(births_7) = COUNT(*) THEN SUM(births_7) END AS births_7,
  CASE WHEN COUNT(births_8) = COUNT(*) THEN SUM(births_8) END AS births_8
FROM tfr__own_bands AS own_bands
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# ae22e07d9dcabd0a #}
{% macro _duckdb_period_cells__applied(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  age,
  MAX(age_width) AS age_width,
  MAX(open_order) AS open_order,
  BOOL_AND(CAST(has_rate AS BOOLEAN)) AND MIN(age_width) = MAX(age_width) AS has_rate,
  BOOL_AND(CAST(is_whole AS BOOLEAN)) AS is_whole,
  BOOL_AND(CAST(has_single_ages AS BOOLEAN)) AS has_single_ages,
  BOOL_AND(CAST(is_poisson AS BOOLEAN)) AS is_poisson,
  BOOL_OR(CAST(is_noted AS BOOLEAN)) AS is_noted,
  SUM(exposure) AS exposure,
  CASE WHEN COUNT(births_all) = COUNT(*) THEN SUM(births_all) END AS births_all,
  CASE WHEN COUNT(births_1) = COUNT(*) THEN SUM(births_1) END AS births_1,
  CASE WHEN COUNT(births_2) = COUNT(*) THEN SUM(births_2) END AS births_2,
  CASE WHEN COUNT(births_3) = COUNT(*) THEN SUM(births_3) END AS births_3,
  CASE WHEN COUNT(births_4) = COUNT(*) THEN SUM(births_4) END AS births_4,
  CASE WHEN COUNT(births_5) = COUNT(*) THEN SUM(births_5) END AS births_5,
  CASE WHEN COUNT(births_6) = COUNT(*) THEN SUM(births_6) END AS births_6,
  CASE WHEN COUNT(births_7) = COUNT(*) THEN SUM(births_7) END AS births_7,
  CASE WHEN COUNT(births_8) = COUNT(*) THEN SUM(births_8) END AS births_8,
  SUM(squares_all) AS squares_all,
  SUM(squares_1) AS squares_1,
  SUM(squares_2) AS squares_2,
  SUM(squares_3) AS squares_3,
  SUM(squares_4) AS squares_4,
  SUM(squares_5) AS squares_5,
  SUM(squares_6) AS squares_6,
  SUM(squares_7) AS squares_7,
  SUM(squares_8) AS squares_8
FROM tfr__cells AS cells
GROUP BY
  stratum,
  pool,
  part,
  age
{%- endmacro %}
{# 5c5ce12f95bd99f2 #}
{% macro _duckdb_breakdowns__band_rates(call) -%}
SELECT
  stratum,
  year,
  part,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE age // 5 - 2 END AS band,
  BOOL_AND(CAST(GREATEST(age, 14) // 5 = GREATEST(age + age_width - 1, 14) // 5 OR age >= 45 AS BOOLEAN)) AS is_within,
  CASE
    WHEN BOOL_AND(CAST(has_rate AND is_whole AS BOOLEAN))
    THEN COALESCE(
      CASE
        WHEN (
          SUM(CASE WHEN age BETWEEN 15 AND 44 THEN exposure END)
        ) > 0
        THEN CAST(CASE WHEN COUNT(births_all) = COUNT(*) THEN SUM(births_all) END AS DOUBLE) / (
          SUM(CASE WHEN age BETWEEN 15 AND 44 THEN exposure END)
        )
      END,
      0 * CASE WHEN COUNT(births_all) = COUNT(*) THEN SUM(births_all) END
    )
  END AS rate
FROM tfr__period_cells AS period_cells
GROUP BY
  stratum,
  year,
  part,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE age // 5 - 2 END
{%- endmacro %}
{# 16d86265cff6427f #}
{% macro _duckdb_conventional__rated(call) -%}
SELECT
  *,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END, 0 * births_all)
  END AS rate_all,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE) / exposure END, 0 * births_1)
  END AS rate_1,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE) / exposure END, 0 * births_2)
  END AS rate_2,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE) / exposure END, 0 * births_3)
  END AS rate_3,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE) / exposure END, 0 * births_4)
  END AS rate_4,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE) / exposure END, 0 * births_5)
  END AS rate_5,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE) / exposure END, 0 * births_6)
  END AS rate_6,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE) / exposure END, 0 * births_7)
  END AS rate_7,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE) / exposure END, 0 * births_8)
  END AS rate_8,
  age_width * CASE WHEN is_poisson THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(1 AS DOUBLE) / exposure END, 0) END AS per_birth
FROM tfr__period_cells AS period_cells
{%- endmacro %}
{# 4e2d07e0f2e5fb57 #}
{% macro _duckdb_conventional__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX(open_order) AS open_order,
  BOOL_AND(CAST(has_single_ages AS BOOLEAN)) AS has_single_ages,
  BOOL_OR(CAST(is_noted AS BOOLEAN)) AS is_noted,
  MAX(per_birth) AS one_birth,
  SUM(births_all) AS births_all,
  SUM(births_1) AS births_1,
  SUM(births_2) AS births_2,
  SUM(births_3) AS births_3,
  SUM(births_4) AS births_4,
  SUM(births_5) AS births_5,
  SUM(births_6) AS births_6,
  SUM(births_7) AS births_7,
  SUM(births_8) AS births_8,
  SUM(squares_all) AS squares_all,
  CASE
    WHEN COUNT((
      CAST(rate_all AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_all AS DOUBLE) * age_width
    ))
  END AS tfr_all,
  CASE
    WHEN COUNT((
      CAST(rate_1 AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_1 AS DOUBLE) * age_width
    ))
  END AS tfr_1,
  CASE
    WHEN COUNT((
      CAST(rate_2 AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_2 AS DOUBLE) * age_width
    ))
  END AS tfr_2,
  CASE
    WHEN COUNT((
      CAST(rate_3 AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_3 AS DOUBLE) * age_width
    ))
  END AS tfr_3,
  CASE
    WHEN COUNT((
      CAST(rate_4 AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_4 AS DOUBLE) * age_width
    ))
  END AS tfr_4,
  CASE
    WHEN COUNT((
      CAST(rate_5 AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_5 AS DOUBLE) * age_width
    ))
  END AS tfr_5,
  CASE
    WHEN COUNT((
      CAST(rate_6 AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_6 AS DOUBLE) * age_width
    ))
  END AS tfr_6,
  CASE
    WHEN COUNT((
      CAST(rate_7 AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_7 AS DOUBLE) * age_width
    ))
  END AS tfr_7,
  CASE
    WHEN COUNT((
      CAST(rate_8 AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_8 AS DOUBLE) * age_width
    ))
  END AS tfr_8,
  SUM(per_birth * per_birth * squares_all) AS variance_all,
  SUM(per_birth * per_birth * squares_1) AS variance_1,
  SUM(per_birth * per_birth * squares_2) AS variance_2,
  SUM(per_birth * per_birth * squares_3) AS variance_3,
  SUM(per_birth * per_birth * squares_4) AS variance_4,
  SUM(per_birth * per_birth * squares_5) AS variance_5,
  SUM(per_birth * per_birth * squares_6) AS variance_6,
  SUM(per_birth * per_birth * squares_7) AS variance_7,
  SUM(per_birth * per_birth * squares_8) AS variance_8,
  30 + (
    CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_all * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_all * age_width
      ))
    END / NULLIF((
      SUM(CAST(rate_all AS DOUBLE) * age_width)
    ), 0)
  ) AS mean_age_all,
  30 + (
    CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_1 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_1 * age_width
      ))
    END / NULLIF((
      SUM(CAST(rate_1 AS DOUBLE) * age_width)
    ), 0)
  ) AS mean_age_1,
  30 + (
    CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_2 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_2 * age_width
      ))
    END / NULLIF((
      SUM(CAST(rate_2 AS DOUBLE) * age_width)
    ), 0)
  ) AS mean_age_2,
  30 + (
    CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_3 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_3 * age_width
      ))
    END / NULLIF((
      SUM(CAST(rate_3 AS DOUBLE) * age_width)
    ), 0)
  ) AS mean_age_3,
  30 + (
    CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_4 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_4 * age_width
      ))
    END / NULLIF((
      SUM(CAST(rate_4 AS DOUBLE) * age_width)
    ), 0)
  ) AS mean_age_4,
  30 + (
    CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_5 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_5 * age_width
      ))
    END / NULLIF((
      SUM(CAST(rate_5 AS DOUBLE) * age_width)
    ), 0)
  ) AS mean_age_5,
  30 + (
    CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_6 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_6 * age_width
      ))
    END / NULLIF((
      SUM(CAST(rate_6 AS DOUBLE) * age_width)
    ), 0)
  ) AS mean_age_6,
  30 + (
    CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_7 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_7 * age_width
      ))
    END / NULLIF((
      SUM(CAST(rate_7 AS DOUBLE) * age_width)
    ), 0)
  ) AS mean_age_7,
  30 + (
    CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_8 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE) / 2 - 30
        ) * rate_8 * age_width
      ))
    END / NULLIF((
      SUM(CAST(rate_8 AS DOUBLE) * age_width)
    ), 0)
  ) AS mean_age_8,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * rate_1 * age_width
                )
              ) / NULLIF((
                SUM(CAST(rate_1 AS DOUBLE) * age_width)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_1 * age_width
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_1 * age_width
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_1 AS DOUBLE) * age_width)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_1,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * rate_2 * age_width
                )
              ) / NULLIF((
                SUM(CAST(rate_2 AS DOUBLE) * age_width)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_2 * age_width
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_2 * age_width
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_2 AS DOUBLE) * age_width)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_2,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * rate_3 * age_width
                )
              ) / NULLIF((
                SUM(CAST(rate_3 AS DOUBLE) * age_width)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_3 * age_width
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_3 * age_width
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_3 AS DOUBLE) * age_width)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_3,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * rate_4 * age_width
                )
              ) / NULLIF((
                SUM(CAST(rate_4 AS DOUBLE) * age_width)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_4 * age_width
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_4 * age_width
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_4 AS DOUBLE) * age_width)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_4,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * rate_5 * age_width
                )
              ) / NULLIF((
                SUM(CAST(rate_5 AS DOUBLE) * age_width)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_5 * age_width
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_5 * age_width
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_5 AS DOUBLE) * age_width)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_5,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * rate_6 * age_width
                )
              ) / NULLIF((
                SUM(CAST(rate_6 AS DOUBLE) * age_width)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_6 * age_width
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_6 * age_width
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_6 AS DOUBLE) * age_width)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_6,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * rate_7 * age_width
                )
              ) / NULLIF((
                SUM(CAST(rate_7 AS DOUBLE) * age_width)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_7 * age_width
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_7 * age_width
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_7 AS DOUBLE) * age_width)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_7,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * rate_8 * age_width
                )
              ) / NULLIF((
                SUM(CAST(rate_8 AS DOUBLE) * age_width)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_8 * age_width
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate_8 * age_width
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_8 AS DOUBLE) * age_width)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_8
FROM tfr__conventional__rated AS rated
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# e634ada6a9d3c4cf #}
{% macro _duckdb_conventional(call) -%}
SELECT
  *,
  CASE WHEN NOT squares_all IS NULL THEN COALESCE(births_all * (
    births_all / NULLIF(squares_all, 0)
  ), 0) END AS sample_all,
  CASE WHEN tfr_all = 0 THEN '<<no_births>>' WHEN tfr_all < 0.1 OR tfr_all > 12 THEN '<<implausible_tfr>>' END AS findings
FROM tfr__conventional__summed AS summed
{%- endmacro %}
{# bc0236aef8511aa1 #}
{% macro _duckdb_breakdowns__listed(call) -%}
SELECT
  own.stratum,
  own.year,
  own.part,
  own.tfr_all,
  levels.kind,
  levels.level,
  levels.label,
  NULLIF(CONCAT_WS('', own.findings, born.findings), '') AS findings,
  born.has_all_births
  AND levels.is_counted
  AND (
    NOT summed.stratum IS NULL OR COALESCE(born.births_all, 0) = 0
  ) AS is_counted,
  COALESCE(summed.is_within, TRUE) AS is_within,
  summed.births_all AS all_born,
  CASE
    WHEN levels.kind <> 'birth_order'
    THEN NULL
    WHEN summed.stratum IS NULL
    THEN 0
    WHEN levels.level = 9
    THEN summed.births_0
    WHEN levels.level < own.open_order
    THEN CASE levels.level
      WHEN 1
      THEN summed.births_1
      WHEN 2
      THEN summed.births_2
      WHEN 3
      THEN summed.births_3
      WHEN 4
      THEN summed.births_4
      WHEN 5
      THEN summed.births_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.births_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.births_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.births_8 ELSE NULL END
    END
    ELSE CASE WHEN 1 >= own.open_order THEN summed.births_1 ELSE 0 END + CASE WHEN 2 >= own.open_order THEN summed.births_2 ELSE 0 END + CASE WHEN 3 >= own.open_order THEN summed.births_3 ELSE 0 END + CASE WHEN 4 >= own.open_order THEN summed.births_4 ELSE 0 END + CASE WHEN 5 >= own.open_order THEN summed.births_5 ELSE 0 END + CASE
      WHEN {{ call.sql.top_order }} >= 6
      THEN CASE WHEN 6 >= own.open_order THEN summed.births_6 ELSE 0 END
      ELSE 0
    END + CASE
      WHEN {{ call.sql.top_order }} >= 7
      THEN CASE WHEN 7 >= own.open_order THEN summed.births_7 ELSE 0 END
      ELSE 0
    END + CASE
      WHEN {{ call.sql.top_order }} >= 8
      THEN CASE WHEN 8 >= own.open_order THEN summed.births_8 ELSE 0 END
      ELSE 0
    END
  END AS of_order,
  CASE levels.level
    WHEN 1
    THEN own.tfr_1
    WHEN 2
    THEN own.tfr_2
    WHEN 3
    THEN own.tfr_3
    WHEN 4
    THEN own.tfr_4
    WHEN 5
    THEN own.tfr_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN own.tfr_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN own.tfr_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN own.tfr_8 ELSE NULL END
  END AS order_tfr
FROM tfr__conventional AS own
INNER JOIN tfr__birth_traits AS born
  ON own.stratum = born.stratum AND own.year = born.year AND own.part = born.part
LEFT JOIN tfr__breakdowns__summed AS summed
  ON own.stratum = summed.stratum AND own.year = summed.year AND own.part = summed.part
INNER JOIN tfr__table_levels AS levels
  ON own.year = levels.year AND own.part = levels.part
WHERE
  NOT levels.kind IN ('births', 'sex', 'plurality')
{%- endmacro %}
{# 6ba6c7352c8a6c75 #}
{% macro _duckdb_breakdowns__joined(call) -%}
SELECT
  own.*,
  CASE
    WHEN NOT own.is_counted
    THEN NULL
    WHEN own.kind = 'birth_order'
    THEN own.of_order
    WHEN own.kind <> 'age'
    THEN further.births_all
    WHEN own.is_within
    THEN COALESCE(born.registered, 0)
  END AS births_all,
  CASE
    WHEN own.kind = 'birth_order'
    THEN own.order_tfr
    WHEN rated.is_within
    THEN rated.rate
    WHEN NOT own.tfr_all IS NULL
    THEN CASE WHEN further.women > 0 THEN CAST(further.spread_births AS DOUBLE) / further.women END
  END AS rate,
  CASE
    WHEN own.level = 9 AND further.level IS NULL
    THEN NULL
    WHEN own.kind = 'age'
    AND NOT (
      own.is_within AND (
        own.tfr_all IS NULL OR COALESCE(rated.is_within, FALSE)
      )
    )
    THEN '<<no_break_at_fives>>'
    WHEN NOT further.level IS NULL AND further.women IS NULL AND own.label <> 'not stated'
    THEN '<<no_women_of_level>>'
  END AS level_finding
FROM tfr__breakdowns__listed AS own
LEFT JOIN tfr__own_bands AS born
  ON own.kind = 'age'
  AND own.stratum = born.stratum
  AND own.year = born.year
  AND own.part = born.part
  AND own.level = born.band
LEFT JOIN tfr__breakdowns__band_rates AS rated
  ON own.kind = 'age'
  AND own.stratum = rated.stratum
  AND own.year = rated.year
  AND own.part = rated.part
  AND own.level = rated.band
LEFT JOIN tfr__split_levels AS further
  ON own.stratum = further.stratum
  AND own.year = further.year
  AND own.part = further.part
  AND own.kind = further.kind
  AND own.level = further.level
{%- endmacro %}
{# ba59f3836442b5c1 #}
{% macro _duckdb_breakdowns(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  label,
  births_all,
  births_all / NULLIF(all_born, 0) AS share,
  rate,
  NULLIF(CONCAT_WS('', findings, level_finding), '') AS findings
FROM tfr__breakdowns__joined AS joined
{%- endmacro %}
{# 80d99471865c344b #}
{% macro _duckdb_conventional_by_order__by_order(call) -%}
SELECT
  conventional.stratum,
  conventional.year,
  conventional.part,
  numbers.n AS birth_order,
  numbers.n = conventional.open_order AS is_open,
  conventional.births_all,
  conventional.tfr_all,
  conventional.variance_all,
  conventional.mean_age_all,
  conventional.findings,
  conventional.one_birth,
  conventional.is_noted OR COALESCE(conventional.findings = '<<implausible_tfr>>', FALSE) AS is_noted,
  conventional.births_all / NULLIF(conventional.squares_all, 0) AS sample_per_birth,
  CASE numbers.n
    WHEN 1
    THEN conventional.births_1
    WHEN 2
    THEN conventional.births_2
    WHEN 3
    THEN conventional.births_3
    WHEN 4
    THEN conventional.births_4
    WHEN 5
    THEN conventional.births_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.births_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.births_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.births_8 ELSE NULL END
  END AS own_births,
  CASE numbers.n
    WHEN 1
    THEN conventional.tfr_1
    WHEN 2
    THEN conventional.tfr_2
    WHEN 3
    THEN conventional.tfr_3
    WHEN 4
    THEN conventional.tfr_4
    WHEN 5
    THEN conventional.tfr_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.tfr_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.tfr_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.tfr_8 ELSE NULL END
  END AS tfr,
  CASE numbers.n
    WHEN 1
    THEN conventional.variance_1
    WHEN 2
    THEN conventional.variance_2
    WHEN 3
    THEN conventional.variance_3
    WHEN 4
    THEN conventional.variance_4
    WHEN 5
    THEN conventional.variance_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.variance_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.variance_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.variance_8 ELSE NULL END
  END AS variance,
  CASE numbers.n
    WHEN 1
    THEN conventional.mean_age_1
    WHEN 2
    THEN conventional.mean_age_2
    WHEN 3
    THEN conventional.mean_age_3
    WHEN 4
    THEN conventional.mean_age_4
    WHEN 5
    THEN conventional.mean_age_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.mean_age_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.mean_age_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.mean_age_8 ELSE NULL END
  END AS mean_age,
  CASE numbers.n
    WHEN 1
    THEN conventional.sd_age_1
    WHEN 2
    THEN conventional.sd_age_2
    WHEN 3
    THEN conventional.sd_age_3
    WHEN 4
    THEN conventional.sd_age_4
    WHEN 5
    THEN conventional.sd_age_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.sd_age_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.sd_age_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.sd_age_8 ELSE NULL END
  END AS sd_age
FROM tfr__conventional AS conventional
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND conventional.open_order
{%- endmacro %}
{# fff7b30a42e8681f #}
{% macro _duckdb_conventional_by_order(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  is_open,
  CASE WHEN NOT tfr_all IS NULL THEN births_all END AS births_all,
  tfr_all,
  CASE WHEN tfr_all > 0 THEN SQRT(CASE WHEN variance_all < 0 THEN 0 ELSE variance_all END) END AS tfr_se_all,
  mean_age_all,
  CASE WHEN NOT tfr IS NULL THEN own_births END AS order_births,
  own_births * sample_per_birth AS order_sample,
  tfr,
  CASE WHEN NOT tfr IS NULL AND tfr_all > 0 THEN SQRT(CASE WHEN variance < 0 THEN 0 ELSE variance END) END AS tfr_se,
  mean_age,
  sd_age,
  one_birth,
  is_noted,
  findings
FROM tfr__conventional_by_order__by_order AS by_order
{%- endmacro %}
{# b07343713e0646a6 #}
{% macro _duckdb_tempo_adjusted__measured(call) -%}
SELECT
  *,
  CASE
    WHEN {{ call.sql.mean_age_digits }} IS NULL
    THEN mean_age
    ELSE FLOOR(mean_age * POWER(10, {{ call.sql.mean_age_digits }}) + 0.5) / POWER(10, {{ call.sql.mean_age_digits }})
  END AS rounded_age,
  CASE WHEN tfr IS NULL THEN NULL WHEN is_noted THEN 1 ELSE 0 END AS noted,
  (
    sd_age * sd_age
  ) / NULLIF(order_sample, 0) AS age_variance
FROM tfr__conventional_by_order AS conventional_by_order
{%- endmacro %}
{# 91e904bfb7fbfb21 #}
{% macro _duckdb_tempo_adjusted__changed(call) -%}
SELECT
  *,
  CASE
    WHEN NOT tfr IS NULL
    THEN (
      MAX(noted) OVER (
        PARTITION BY stratum, birth_order, part
        ORDER BY year ASC
        RANGE BETWEEN CASE
          WHEN {{ call.sql.tempo }} = 'trailing'
          THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
        END PRECEDING AND CASE
          WHEN {{ call.sql.tempo }} = 'trailing'
          THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
        END PRECEDING
      )
    ) + (
      MAX(noted) OVER (
        PARTITION BY stratum, birth_order, part
        ORDER BY year ASC
        RANGE BETWEEN CASE
          WHEN {{ call.sql.tempo }} = 'centered'
          THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE 0
        END FOLLOWING AND CASE
          WHEN {{ call.sql.tempo }} = 'centered'
          THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE 0
        END FOLLOWING
      )
    )
  END AS notes_around,
  CASE
    WHEN NOT year IS NULL
    THEN CAST((
      MAX(rounded_age) OVER (
        PARTITION BY stratum, birth_order, part
        ORDER BY year ASC
        RANGE BETWEEN CASE
          WHEN {{ call.sql.tempo }} = 'centered'
          THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE 0
        END FOLLOWING AND CASE
          WHEN {{ call.sql.tempo }} = 'centered'
          THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE 0
        END FOLLOWING
      )
    ) - (
      MAX(rounded_age) OVER (
        PARTITION BY stratum, birth_order, part
        ORDER BY year ASC
        RANGE BETWEEN CASE
          WHEN {{ call.sql.tempo }} = 'trailing'
          THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
        END PRECEDING AND CASE
          WHEN {{ call.sql.tempo }} = 'trailing'
          THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
        END PRECEDING
      )
    ) AS DOUBLE) / CASE
      WHEN {{ call.sql.tempo }} = 'previous'
      THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
      ELSE 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    END
  END AS change,
  SQRT(
    (
      (
        MAX(age_variance) OVER (
          PARTITION BY stratum, birth_order, part
          ORDER BY year ASC
          RANGE BETWEEN CASE
            WHEN {{ call.sql.tempo }} = 'trailing'
            THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
            ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          END PRECEDING AND CASE
            WHEN {{ call.sql.tempo }} = 'trailing'
            THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
            ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          END PRECEDING
        )
      ) + (
        MAX(age_variance) OVER (
          PARTITION BY stratum, birth_order, part
          ORDER BY year ASC
          RANGE BETWEEN CASE
            WHEN {{ call.sql.tempo }} = 'centered'
            THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
            ELSE 0
          END FOLLOWING AND CASE
            WHEN {{ call.sql.tempo }} = 'centered'
            THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
            ELSE 0
          END FOLLOWING
        )
      )
    )
  ) / CASE
    WHEN {{ call.sql.tempo }} = 'previous'
    THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    ELSE 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
  END AS change_se
FROM tfr__tempo_adjusted__measured AS measured
{%- endmacro %}
{# 2b8dff3b0f358adc #}
{% macro _duckdb_tempo_adjusted__judged(call) -%}
SELECT
  *,
  NOT notes_around IS NULL AS has_neighbours,
  CASE
    WHEN notes_around IS NULL
    THEN NULL
    WHEN ABS(change) < 0.9 AND COALESCE(change_se, 0) <= 0.2
    THEN change
    WHEN tfr < 0.1 * tfr_all
    THEN 0
  END AS used_change
FROM tfr__tempo_adjusted__changed AS changed
{%- endmacro %}
{# a2194d78a9d3452d #}
{% macro _duckdb_tempo_adjusted(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  is_open,
  births_all,
  tfr_all,
  tfr_se_all,
  mean_age_all,
  order_births,
  tfr,
  tfr_se,
  mean_age,
  sd_age,
  CASE WHEN has_neighbours THEN change END AS mean_age_change,
  used_change,
  one_birth,
  CASE WHEN used_change < 1 THEN tfr / (
    1 - used_change
  ) END AS tfr_adj,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      CASE
        WHEN tfr IS NULL
        THEN NULL
        WHEN NOT has_neighbours
        THEN '<<no_neighbour>>'
        WHEN used_change IS NULL
        THEN '<<noisy_tempo>>'
        WHEN change IS NULL OR used_change <> change OR change_se > 0.2
        THEN '<<order_unadjusted>>'
      END,
      CASE
        WHEN has_neighbours
        AND (
          ABS(change) > 0.5
          AND ABS(change) * (
            tfr / NULLIF(tfr_all, 0)
          ) > 0.05
          AND (
            tfr / NULLIF(tfr_all, 0)
          ) > 0.05
        )
        THEN '<<tempo_shock>>'
      END,
      CASE WHEN notes_around > 0 AND NOT is_noted AND NOT used_change IS NULL THEN '<<noted_neighbour>>' END
    ),
    ''
  ) AS findings
FROM tfr__tempo_adjusted__judged AS judged
{%- endmacro %}
{# a530d4dc3447b7c8 #}
{% macro _duckdb_cohort_seeds__rated(call) -%}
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
  is_noted,
  exposure,
  cohort_size,
  has_rate AND NOT births_1 IS NULL AS has_rate,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE) / exposure END, 0 * births_1)
  END AS incidence_1,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE) / exposure END, 0 * births_2)
  END AS incidence_2,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE) / exposure END, 0 * births_3)
  END AS incidence_3,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE) / exposure END, 0 * births_4)
  END AS incidence_4,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE) / exposure END, 0 * births_5)
  END AS incidence_5,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE) / exposure END, 0 * births_6)
  END AS incidence_6,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE) / exposure END, 0 * births_7)
  END AS incidence_7,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE) / exposure END, 0 * births_8)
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
{# 96a286f62d39fe04 #}
{% macro _duckdb_cohort_seeds(call) -%}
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
{# a00268f6eb5f708e #}
{% macro _duckdb_cohort_runs__broken(call) -%}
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
{# 444c1197e3c68126 #}
{% macro _duckdb_cohort_runs(call) -%}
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
{# fae0fdbc3fb94d2c #}
{% macro _duckdb_cohort_shares__seeded(call) -%}
SELECT
  *,
  year - cohort_age AS cohort,
  cohort_age * 12 + part AS moment,
  (
    cells_missed * 100 + COALESCE(counted_at, 0)
  ) * 2 + CASE WHEN has_begun THEN 1 ELSE 0 END AS run,
  CASE origin
    WHEN 'counted'
    THEN CASE WHEN counted_1 < incidence_1 / 2 THEN 0 ELSE counted_1 - incidence_1 / 2 END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_1
  END AS seed_1,
  CASE origin
    WHEN 'counted'
    THEN CASE WHEN counted_2 < incidence_2 / 2 THEN 0 ELSE counted_2 - incidence_2 / 2 END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_2
  END AS seed_2,
  CASE origin
    WHEN 'counted'
    THEN CASE WHEN counted_3 < incidence_3 / 2 THEN 0 ELSE counted_3 - incidence_3 / 2 END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_3
  END AS seed_3,
  CASE origin
    WHEN 'counted'
    THEN CASE WHEN counted_4 < incidence_4 / 2 THEN 0 ELSE counted_4 - incidence_4 / 2 END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_4
  END AS seed_4,
  CASE origin
    WHEN 'counted'
    THEN CASE WHEN counted_5 < incidence_5 / 2 THEN 0 ELSE counted_5 - incidence_5 / 2 END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_5
  END AS seed_5,
  CASE origin
    WHEN 'counted'
    THEN CASE WHEN counted_6 < incidence_6 / 2 THEN 0 ELSE counted_6 - incidence_6 / 2 END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_6
  END AS seed_6,
  CASE origin
    WHEN 'counted'
    THEN CASE WHEN counted_7 < incidence_7 / 2 THEN 0 ELSE counted_7 - incidence_7 / 2 END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_7
  END AS seed_7,
  CASE origin
    WHEN 'counted'
    THEN CASE WHEN counted_8 < incidence_8 / 2 THEN 0 ELSE counted_8 - incidence_8 / 2 END
    WHEN 'young'
    THEN 0
    WHEN 'assumed'
    THEN assumed_8
  END AS seed_8
FROM tfr__cohort_runs AS cohort_runs
{%- endmacro %}
{# 738a95f35fe1bb47 #}
{% macro _duckdb_cohort_shares__followed(call) -%}
SELECT
  *,
  FIRST_VALUE(origin) OVER in_run AS run_origin,
  FIRST_VALUE(cohort_size) OVER in_run AS first_size,
  COALESCE(
    SUM(CASE WHEN is_noted AND age BETWEEN 18 AND 40 THEN 1 END) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) > 0 AS has_noted_past,
  FIRST_VALUE(seed_1) OVER in_run + COALESCE(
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
  FIRST_VALUE(seed_2) OVER in_run + COALESCE(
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
  FIRST_VALUE(seed_3) OVER in_run + COALESCE(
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
  FIRST_VALUE(seed_4) OVER in_run + COALESCE(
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
  FIRST_VALUE(seed_5) OVER in_run + COALESCE(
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
  FIRST_VALUE(seed_6) OVER in_run + COALESCE(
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
  FIRST_VALUE(seed_7) OVER in_run + COALESCE(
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
  FIRST_VALUE(seed_8) OVER in_run + COALESCE(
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
{# 6dcc69aeeee5e5f8 #}
{% macro _duckdb_cohort_shares(call) -%}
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
  COALESCE(ABS((
    cohort_size / NULLIF(first_size, 0)
  ) - 1) > 0.2, FALSE) AS has_drifted,
  has_noted_past AND NOT is_noted AS has_noted_past,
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
  CASE WHEN origin = 'counted' THEN counted_1 ELSE followed_1 + incidence_1 / 2 END AS midway_1,
  CASE WHEN origin = 'counted' THEN counted_2 ELSE followed_2 + incidence_2 / 2 END AS midway_2,
  CASE WHEN origin = 'counted' THEN counted_3 ELSE followed_3 + incidence_3 / 2 END AS midway_3,
  CASE WHEN origin = 'counted' THEN counted_4 ELSE followed_4 + incidence_4 / 2 END AS midway_4,
  CASE WHEN origin = 'counted' THEN counted_5 ELSE followed_5 + incidence_5 / 2 END AS midway_5,
  CASE WHEN origin = 'counted' THEN counted_6 ELSE followed_6 + incidence_6 / 2 END AS midway_6,
  CASE WHEN origin = 'counted' THEN counted_7 ELSE followed_7 + incidence_7 / 2 END AS midway_7,
  CASE WHEN origin = 'counted' THEN counted_8 ELSE followed_8 + incidence_8 / 2 END AS midway_8
FROM tfr__cohort_shares__followed AS followed
{%- endmacro %}
{# 527d922c0e54281f #}
{% macro _duckdb_period_shares__pools(call) -%}
SELECT DISTINCT
  year AS member,
  pool AS first_year
FROM tfr__cells AS cells
{%- endmacro %}
{# 54ee41ba0d14209a #}
{% macro _duckdb_period_shares__weighed(call) -%}
SELECT
  *,
  COALESCE(exposure / NULLIF((
    SUM(exposure) OVER one_age
  ), 0), 1 / CAST(COUNT(*) OVER one_age AS DOUBLE)) AS year_weight
FROM tfr__cohort_shares AS cohort_shares
INNER JOIN tfr__period_shares__pools AS pools
  ON cohort_shares.year = pools.member
WINDOW one_age AS (PARTITION BY stratum, first_year, age)
{%- endmacro %}
{# 05674ac181dd942e #}
{% macro _duckdb_period_shares__applied(call) -%}
SELECT
  stratum,
  first_year AS year,
  part,
  age,
  MAX(age_width) AS age_width,
  ROW_NUMBER() OVER (PARTITION BY stratum, first_year, part ORDER BY age ASC) AS position,
  MAX(open_order) AS open_order,
  BOOL_AND(CAST(has_rate AS BOOLEAN)) AND MIN(age_width) = MAX(age_width) AS has_rate,
  BOOL_AND(CAST(is_known AS BOOLEAN)) AS is_known,
  BOOL_OR(CAST(is_assumed AS BOOLEAN)) AS is_assumed,
  BOOL_OR(CAST(has_drifted AS BOOLEAN)) AS has_drifted,
  BOOL_OR(CAST(has_noted_past AS BOOLEAN)) AS has_noted_past,
  SUM(year_weight * incidence_1) AS incidence_1,
  SUM(year_weight * incidence_2) AS incidence_2,
  SUM(year_weight * incidence_3) AS incidence_3,
  SUM(year_weight * incidence_4) AS incidence_4,
  SUM(year_weight * incidence_5) AS incidence_5,
  SUM(year_weight * incidence_6) AS incidence_6,
  SUM(year_weight * incidence_7) AS incidence_7,
  SUM(year_weight * incidence_8) AS incidence_8,
  SUM(year_weight * before_1) AS before_1,
  SUM(year_weight * before_2) AS before_2,
  SUM(year_weight * before_3) AS before_3,
  SUM(year_weight * before_4) AS before_4,
  SUM(year_weight * before_5) AS before_5,
  SUM(year_weight * before_6) AS before_6,
  SUM(year_weight * before_7) AS before_7,
  SUM(year_weight * before_8) AS before_8,
  SUM(year_weight * midway_1) AS midway_1,
  SUM(year_weight * midway_2) AS midway_2,
  SUM(year_weight * midway_3) AS midway_3,
  SUM(year_weight * midway_4) AS midway_4,
  SUM(year_weight * midway_5) AS midway_5,
  SUM(year_weight * midway_6) AS midway_6,
  SUM(year_weight * midway_7) AS midway_7,
  SUM(year_weight * midway_8) AS midway_8
FROM tfr__period_shares__weighed AS weighed
GROUP BY
  stratum,
  first_year,
  part,
  age
{%- endmacro %}
{# 18a24ee90da67a89 #}
{% macro _duckdb_hazards__from_everyone(call) -%}
SELECT
  *,
  1 AS before_0,
  1 AS midway_0
FROM tfr__period_shares AS period_shares
{%- endmacro %}
{# 6d279be38132da57 #}
{% macro _duckdb_hazards__at_risk(call) -%}
SELECT
  *,
  CASE WHEN is_known AND (
    1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
  ) THEN 1 - before_1 END AS share_below_1,
  CASE WHEN is_known AND (
    2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
  ) THEN 1 - before_2 END AS share_below_2,
  CASE WHEN is_known AND (
    3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
  ) THEN 1 - before_3 END AS share_below_3,
  CASE WHEN is_known AND (
    4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
  ) THEN 1 - before_4 END AS share_below_4,
  CASE WHEN is_known AND (
    5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
  ) THEN 1 - before_5 END AS share_below_5,
  CASE WHEN is_known AND (
    6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
  ) THEN 1 - before_6 END AS share_below_6,
  CASE WHEN is_known AND (
    7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
  ) THEN 1 - before_7 END AS share_below_7,
  CASE WHEN is_known AND (
    8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
  ) THEN 1 - before_8 END AS share_below_8,
  CASE
    WHEN NOT is_known OR 1 > open_order
    THEN NULL
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN before_0 - before_1
    ELSE before_0
  END AS share_at_1,
  CASE
    WHEN NOT is_known OR 2 > open_order
    THEN NULL
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN before_1 - before_2
    ELSE before_1
  END AS share_at_2,
  CASE
    WHEN NOT is_known OR 3 > open_order
    THEN NULL
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN before_2 - before_3
    ELSE before_2
  END AS share_at_3,
  CASE
    WHEN NOT is_known OR 4 > open_order
    THEN NULL
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN before_3 - before_4
    ELSE before_3
  END AS share_at_4,
  CASE
    WHEN NOT is_known OR 5 > open_order
    THEN NULL
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN before_4 - before_5
    ELSE before_4
  END AS share_at_5,
  CASE
    WHEN NOT is_known OR 6 > open_order
    THEN NULL
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN before_5 - before_6
    ELSE before_5
  END AS share_at_6,
  CASE
    WHEN NOT is_known OR 7 > open_order
    THEN NULL
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN before_6 - before_7
    ELSE before_6
  END AS share_at_7,
  CASE
    WHEN NOT is_known OR 8 > open_order
    THEN NULL
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN before_7 - before_8
    ELSE before_7
  END AS share_at_8,
  CASE
    WHEN NOT is_known OR 1 > open_order
    THEN NULL
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN midway_0 - midway_1
    ELSE midway_0
  END AS share_midway_1,
  CASE
    WHEN NOT is_known OR 2 > open_order
    THEN NULL
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN midway_1 - midway_2
    ELSE midway_1
  END AS share_midway_2,
  CASE
    WHEN NOT is_known OR 3 > open_order
    THEN NULL
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN midway_2 - midway_3
    ELSE midway_2
  END AS share_midway_3,
  CASE
    WHEN NOT is_known OR 4 > open_order
    THEN NULL
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN midway_3 - midway_4
    ELSE midway_3
  END AS share_midway_4,
  CASE
    WHEN NOT is_known OR 5 > open_order
    THEN NULL
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN midway_4 - midway_5
    ELSE midway_4
  END AS share_midway_5,
  CASE
    WHEN NOT is_known OR 6 > open_order
    THEN NULL
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN midway_5 - midway_6
    ELSE midway_5
  END AS share_midway_6,
  CASE
    WHEN NOT is_known OR 7 > open_order
    THEN NULL
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN midway_6 - midway_7
    ELSE midway_6
  END AS share_midway_7,
  CASE
    WHEN NOT is_known OR 8 > open_order
    THEN NULL
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN midway_7 - midway_8
    ELSE midway_7
  END AS share_midway_8
FROM tfr__hazards__from_everyone AS from_everyone
{%- endmacro %}
{# 728090b55b982593 #}
{% macro _duckdb_hazards(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  position,
  open_order,
  has_rate,
  is_known,
  is_assumed,
  has_drifted,
  has_noted_past,
  incidence_1,
  incidence_2,
  incidence_3,
  incidence_4,
  incidence_5,
  incidence_6,
  incidence_7,
  incidence_8,
  share_below_1,
  share_below_2,
  share_below_3,
  share_below_4,
  share_below_5,
  share_below_6,
  share_below_7,
  share_below_8,
  share_at_1,
  share_at_2,
  share_at_3,
  share_at_4,
  share_at_5,
  share_at_6,
  share_at_7,
  share_at_8,
  COALESCE(
    CASE
      WHEN share_below_1 <= 1e-12
      THEN 0 * incidence_1
      WHEN incidence_1 >= share_below_1
      THEN 1
      ELSE CAST(incidence_1 AS DOUBLE) / share_below_1
    END,
    0
  ) AS hazard_n_1,
  COALESCE(
    CASE
      WHEN share_below_2 <= 1e-12
      THEN 0 * incidence_2
      WHEN incidence_2 >= share_below_2
      THEN 1
      ELSE CAST(incidence_2 AS DOUBLE) / share_below_2
    END,
    0
  ) AS hazard_n_2,
  COALESCE(
    CASE
      WHEN share_below_3 <= 1e-12
      THEN 0 * incidence_3
      WHEN incidence_3 >= share_below_3
      THEN 1
      ELSE CAST(incidence_3 AS DOUBLE) / share_below_3
    END,
    0
  ) AS hazard_n_3,
  COALESCE(
    CASE
      WHEN share_below_4 <= 1e-12
      THEN 0 * incidence_4
      WHEN incidence_4 >= share_below_4
      THEN 1
      ELSE CAST(incidence_4 AS DOUBLE) / share_below_4
    END,
    0
  ) AS hazard_n_4,
  COALESCE(
    CASE
      WHEN share_below_5 <= 1e-12
      THEN 0 * incidence_5
      WHEN incidence_5 >= share_below_5
      THEN 1
      ELSE CAST(incidence_5 AS DOUBLE) / share_below_5
    END,
    0
  ) AS hazard_n_5,
  COALESCE(
    CASE
      WHEN share_below_6 <= 1e-12
      THEN 0 * incidence_6
      WHEN incidence_6 >= share_below_6
      THEN 1
      ELSE CAST(incidence_6 AS DOUBLE) / share_below_6
    END,
    0
  ) AS hazard_n_6,
  COALESCE(
    CASE
      WHEN share_below_7 <= 1e-12
      THEN 0 * incidence_7
      WHEN incidence_7 >= share_below_7
      THEN 1
      ELSE CAST(incidence_7 AS DOUBLE) / share_below_7
    END,
    0
  ) AS hazard_n_7,
  COALESCE(
    CASE
      WHEN share_below_8 <= 1e-12
      THEN 0 * incidence_8
      WHEN incidence_8 >= share_below_8
      THEN 1
      ELSE CAST(incidence_8 AS DOUBLE) / share_below_8
    END,
    0
  ) AS hazard_n_8,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_1 <= 1e-12
        THEN 0 * incidence_1
        WHEN incidence_1 >= share_at_1
        THEN 1
        ELSE CAST(incidence_1 AS DOUBLE) / share_at_1
      END,
      0
    )
    ELSE 0
  END AS hazard_r_1,
  CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_2 <= 1e-12
        THEN 0 * incidence_2
        WHEN incidence_2 >= share_at_2
        THEN 1
        ELSE CAST(incidence_2 AS DOUBLE) / share_at_2
      END,
      0
    )
    ELSE 0
  END AS hazard_r_2,
  CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_3 <= 1e-12
        THEN 0 * incidence_3
        WHEN incidence_3 >= share_at_3
        THEN 1
        ELSE CAST(incidence_3 AS DOUBLE) / share_at_3
      END,
      0
    )
    ELSE 0
  END AS hazard_r_3,
  CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_4 <= 1e-12
        THEN 0 * incidence_4
        WHEN incidence_4 >= share_at_4
        THEN 1
        ELSE CAST(incidence_4 AS DOUBLE) / share_at_4
      END,
      0
    )
    ELSE 0
  END AS hazard_r_4,
  CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_5 <= 1e-12
        THEN 0 * incidence_5
        WHEN incidence_5 >= share_at_5
        THEN 1
        ELSE CAST(incidence_5 AS DOUBLE) / share_at_5
      END,
      0
    )
    ELSE 0
  END AS hazard_r_5,
  CASE
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_6 <= 1e-12
        THEN 0 * incidence_6
        WHEN incidence_6 >= share_at_6
        THEN 1
        ELSE CAST(incidence_6 AS DOUBLE) / share_at_6
      END,
      0
    )
    ELSE 0
  END AS hazard_r_6,
  CASE
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_7 <= 1e-12
        THEN 0 * incidence_7
        WHEN incidence_7 >= share_at_7
        THEN 1
        ELSE CAST(incidence_7 AS DOUBLE) / share_at_7
      END,
      0
    )
    ELSE 0
  END AS hazard_r_7,
  CASE
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_8 <= 1e-12
        THEN 0 * incidence_8
        WHEN incidence_8 >= share_at_8
        THEN 1
        ELSE CAST(incidence_8 AS DOUBLE) / share_at_8
      END,
      0
    )
    ELSE 0
  END AS hazard_r_8,
  COALESCE(
    CASE
      WHEN share_midway_1 <= 1e-12
      THEN 0 * incidence_1
      WHEN incidence_1 >= share_midway_1
      THEN 1
      ELSE CAST(incidence_1 AS DOUBLE) / share_midway_1
    END,
    0
  ) AS intensity_1,
  COALESCE(
    CASE
      WHEN share_midway_2 <= 1e-12
      THEN 0 * incidence_2
      WHEN incidence_2 >= share_midway_2
      THEN 1
      ELSE CAST(incidence_2 AS DOUBLE) / share_midway_2
    END,
    0
  ) AS intensity_2,
  COALESCE(
    CASE
      WHEN share_midway_3 <= 1e-12
      THEN 0 * incidence_3
      WHEN incidence_3 >= share_midway_3
      THEN 1
      ELSE CAST(incidence_3 AS DOUBLE) / share_midway_3
    END,
    0
  ) AS intensity_3,
  COALESCE(
    CASE
      WHEN share_midway_4 <= 1e-12
      THEN 0 * incidence_4
      WHEN incidence_4 >= share_midway_4
      THEN 1
      ELSE CAST(incidence_4 AS DOUBLE) / share_midway_4
    END,
    0
  ) AS intensity_4,
  COALESCE(
    CASE
      WHEN share_midway_5 <= 1e-12
      THEN 0 * incidence_5
      WHEN incidence_5 >= share_midway_5
      THEN 1
      ELSE CAST(incidence_5 AS DOUBLE) / share_midway_5
    END,
    0
  ) AS intensity_5,
  COALESCE(
    CASE
      WHEN share_midway_6 <= 1e-12
      THEN 0 * incidence_6
      WHEN incidence_6 >= share_midway_6
      THEN 1
      ELSE CAST(incidence_6 AS DOUBLE) / share_midway_6
    END,
    0
  ) AS intensity_6,
  COALESCE(
    CASE
      WHEN share_midway_7 <= 1e-12
      THEN 0 * incidence_7
      WHEN incidence_7 >= share_midway_7
      THEN 1
      ELSE CAST(incidence_7 AS DOUBLE) / share_midway_7
    END,
    0
  ) AS intensity_7,
  COALESCE(
    CASE
      WHEN share_midway_8 <= 1e-12
      THEN 0 * incidence_8
      WHEN incidence_8 >= share_midway_8
      THEN 1
      ELSE CAST(incidence_8 AS DOUBLE) / share_midway_8
    END,
    0
  ) AS intensity_8
FROM tfr__hazards__at_risk AS at_risk
{%- endmacro %}
{# bdbeb6734c151423 #}
{% macro _duckdb_life_inputs(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  position,
  open_order,
  hazard_r_1,
  hazard_r_2,
  hazard_r_3,
  hazard_r_4,
  hazard_r_5,
  hazard_r_6,
  hazard_r_7,
  hazard_r_8,
  intensity_1,
  intensity_2,
  intensity_3,
  intensity_4,
  intensity_5,
  intensity_6,
  intensity_7,
  intensity_8
FROM tfr__hazards AS hazards
{%- endmacro %}
{# 9218d04caa0ec629 #}
{% macro _duckdb_linear_table__probabilities(call) -%}
SELECT
  *,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN intensity_1 / (
      1 + intensity_1 / 2
    )
    ELSE 0
  END AS q_1,
  CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN intensity_2 / (
      1 + intensity_2 / 2
    )
    ELSE 0
  END AS q_2,
  CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN intensity_3 / (
      1 + intensity_3 / 2
    )
    ELSE 0
  END AS q_3,
  CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN intensity_4 / (
      1 + intensity_4 / 2
    )
    ELSE 0
  END AS q_4,
  CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN intensity_5 / (
      1 + intensity_5 / 2
    )
    ELSE 0
  END AS q_5,
  CASE
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN intensity_6 / (
      1 + intensity_6 / 2
    )
    ELSE 0
  END AS q_6,
  CASE
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN intensity_7 / (
      1 + intensity_7 / 2
    )
    ELSE 0
  END AS q_7,
  CASE
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN intensity_8 / (
      1 + intensity_8 / 2
    )
    ELSE 0
  END AS q_8
FROM tfr__life_inputs AS mixed_inputs
{%- endmacro %}
{# 4cc943a46a41897e #}
{% macro _duckdb_linear_table(call) -%}
WITH RECURSIVE tfr__walk AS (
  SELECT
    stratum,
    year,
    part,
    age,
    0 AS steps,
    CAST(NULL AS DOUBLE) AS at_risk_1,
    CAST(NULL AS DOUBLE) AS at_risk_2,
    CAST(NULL AS DOUBLE) AS at_risk_3,
    CAST(NULL AS DOUBLE) AS at_risk_4,
    CAST(NULL AS DOUBLE) AS at_risk_5,
    CAST(NULL AS DOUBLE) AS at_risk_6,
    CAST(NULL AS DOUBLE) AS at_risk_7,
    CAST(NULL AS DOUBLE) AS at_risk_8,
    CAST(NULL AS DOUBLE) AS births_1,
    CAST(NULL AS DOUBLE) AS births_2,
    CAST(NULL AS DOUBLE) AS births_3,
    CAST(NULL AS DOUBLE) AS births_4,
    CAST(NULL AS DOUBLE) AS births_5,
    CAST(NULL AS DOUBLE) AS births_6,
    CAST(NULL AS DOUBLE) AS births_7,
    CAST(NULL AS DOUBLE) AS births_8,
    CAST(1 AS DOUBLE) AS next_women_1,
    CAST(0 AS DOUBLE) AS next_women_2,
    CAST(0 AS DOUBLE) AS next_women_3,
    CAST(0 AS DOUBLE) AS next_women_4,
    CAST(0 AS DOUBLE) AS next_women_5,
    CAST(0 AS DOUBLE) AS next_women_6,
    CAST(0 AS DOUBLE) AS next_women_7,
    CAST(0 AS DOUBLE) AS next_women_8
  FROM tfr__linear_table__probabilities AS ahead
  WHERE
    position = 1
  UNION ALL
  SELECT
    stratum,
    year,
    part,
    age,
    steps + 1 AS steps,
    women_1 - women_1 * q_1 / 2 + 0 / 2 AS at_risk_1,
    women_2 - women_2 * q_2 / 2 + women_1 * q_1 / 2 AS at_risk_2,
    women_3 - women_3 * q_3 / 2 + women_2 * q_2 / 2 AS at_risk_3,
    women_4 - women_4 * q_4 / 2 + women_3 * q_3 / 2 AS at_risk_4,
    women_5 - women_5 * q_5 / 2 + women_4 * q_4 / 2 AS at_risk_5,
    women_6 - women_6 * q_6 / 2 + women_5 * q_5 / 2 AS at_risk_6,
    women_7 - women_7 * q_7 / 2 + women_6 * q_6 / 2 AS at_risk_7,
    women_8 - women_8 * q_8 / 2 + women_7 * q_7 / 2 AS at_risk_8,
    (
      women_1 - women_1 * q_1 / 2 + 0 / 2
    ) * intensity_1 AS births_1,
    (
      women_2 - women_2 * q_2 / 2 + women_1 * q_1 / 2
    ) * intensity_2 AS births_2,
    (
      women_3 - women_3 * q_3 / 2 + women_2 * q_2 / 2
    ) * intensity_3 AS births_3,
    (
      women_4 - women_4 * q_4 / 2 + women_3 * q_3 / 2
    ) * intensity_4 AS births_4,
    (
      women_5 - women_5 * q_5 / 2 + women_4 * q_4 / 2
    ) * intensity_5 AS births_5,
    (
      women_6 - women_6 * q_6 / 2 + women_5 * q_5 / 2
    ) * intensity_6 AS births_6,
    (
      women_7 - women_7 * q_7 / 2 + women_6 * q_6 / 2
    ) * intensity_7 AS births_7,
    (
      women_8 - women_8 * q_8 / 2 + women_7 * q_7 / 2
    ) * intensity_8 AS births_8,
    women_1 + 0 - CASE
      WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
      THEN (
        women_1 - women_1 * q_1 / 2 + 0 / 2
      ) * intensity_1
      ELSE 0
    END AS next_women_1,
    women_2 + (
      (
        women_1 - women_1 * q_1 / 2 + 0 / 2
      ) * intensity_1
    ) - CASE
      WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
      THEN (
        women_2 - women_2 * q_2 / 2 + women_1 * q_1 / 2
      ) * intensity_2
      ELSE 0
    END AS next_women_2,
    women_3 + (
      (
        women_2 - women_2 * q_2 / 2 + women_1 * q_1 / 2
      ) * intensity_2
    ) - CASE
      WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
      THEN (
        women_3 - women_3 * q_3 / 2 + women_2 * q_2 / 2
      ) * intensity_3
      ELSE 0
    END AS next_women_3,
    women_4 + (
      (
        women_3 - women_3 * q_3 / 2 + women_2 * q_2 / 2
      ) * intensity_3
    ) - CASE
      WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
      THEN (
        women_4 - women_4 * q_4 / 2 + women_3 * q_3 / 2
      ) * intensity_4
      ELSE 0
    END AS next_women_4,
    women_5 + (
      (
        women_4 - women_4 * q_4 / 2 + women_3 * q_3 / 2
      ) * intensity_4
    ) - CASE
      WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
      THEN (
        women_5 - women_5 * q_5 / 2 + women_4 * q_4 / 2
      ) * intensity_5
      ELSE 0
    END AS next_women_5,
    women_6 + (
      (
        women_5 - women_5 * q_5 / 2 + women_4 * q_4 / 2
      ) * intensity_5
    ) - CASE
      WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
      THEN (
        women_6 - women_6 * q_6 / 2 + women_5 * q_5 / 2
      ) * intensity_6
      ELSE 0
    END AS next_women_6,
    women_7 + (
      (
        women_6 - women_6 * q_6 / 2 + women_5 * q_5 / 2
      ) * intensity_6
    ) - CASE
      WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
      THEN (
        women_7 - women_7 * q_7 / 2 + women_6 * q_6 / 2
      ) * intensity_7
      ELSE 0
    END AS next_women_7,
    women_8 + (
      (
        women_7 - women_7 * q_7 / 2 + women_6 * q_6 / 2
      ) * intensity_7
    ) - CASE
      WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
      THEN (
        women_8 - women_8 * q_8 / 2 + women_7 * q_7 / 2
      ) * intensity_8
      ELSE 0
    END AS next_women_8
  FROM (
    SELECT
      ahead.*,
      walked.steps,
      walked.next_women_1 AS women_1,
      walked.next_women_2 AS women_2,
      walked.next_women_3 AS women_3,
      walked.next_women_4 AS women_4,
      walked.next_women_5 AS women_5,
      walked.next_women_6 AS women_6,
      walked.next_women_7 AS women_7,
      walked.next_women_8 AS women_8
    FROM tfr__walk AS walked
    INNER JOIN tfr__linear_table__probabilities AS ahead
      ON walked.steps + 1 = ahead.position
      AND walked.stratum = ahead.stratum
      AND walked.year = ahead.year
      AND walked.part = ahead.part
  ) AS reached
)
SELECT
  stratum,
  year,
  part,
  age,
  at_risk_1,
  at_risk_2,
  at_risk_3,
  at_risk_4,
  at_risk_5,
  at_risk_6,
  at_risk_7,
  at_risk_8,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8
FROM tfr__walk
WHERE
  steps > 0
{%- endmacro %}
{# 47418e6e58225910 #}
{% macro _duckdb_life_sums__linear(call) -%}
SELECT
  stratum,
  year,
  part,
  SUM(births_1) AS patfr_1,
  SUM(births_2) AS patfr_2,
  SUM(births_3) AS patfr_3,
  SUM(births_4) AS patfr_4,
  SUM(births_5) AS patfr_5,
  SUM(births_6) AS patfr_6,
  SUM(births_7) AS patfr_7,
  SUM(births_8) AS patfr_8
FROM tfr__linear_table AS linear_table
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 8a46ed30d888c3f4 #}
{% macro _duckdb_half_year_table(call) -%}
WITH RECURSIVE tfr__walk AS (
  SELECT
    stratum,
    year,
    part,
    age,
    0 AS steps,
    CAST(NULL AS DOUBLE) AS at_risk_1,
    CAST(NULL AS DOUBLE) AS at_risk_2,
    CAST(NULL AS DOUBLE) AS at_risk_3,
    CAST(NULL AS DOUBLE) AS at_risk_4,
    CAST(NULL AS DOUBLE) AS at_risk_5,
    CAST(NULL AS DOUBLE) AS at_risk_6,
    CAST(NULL AS DOUBLE) AS at_risk_7,
    CAST(NULL AS DOUBLE) AS at_risk_8,
    CAST(NULL AS DOUBLE) AS births_1,
    CAST(NULL AS DOUBLE) AS births_2,
    CAST(NULL AS DOUBLE) AS births_3,
    CAST(NULL AS DOUBLE) AS births_4,
    CAST(NULL AS DOUBLE) AS births_5,
    CAST(NULL AS DOUBLE) AS births_6,
    CAST(NULL AS DOUBLE) AS births_7,
    CAST(NULL AS DOUBLE) AS births_8,
    CAST(1 AS DOUBLE) AS next_women_1,
    CAST(0 AS DOUBLE) AS next_women_2,
    CAST(0 AS DOUBLE) AS next_women_3,
    CAST(0 AS DOUBLE) AS next_women_4,
    CAST(0 AS DOUBLE) AS next_women_5,
    CAST(0 AS DOUBLE) AS next_women_6,
    CAST(0 AS DOUBLE) AS next_women_7,
    CAST(0 AS DOUBLE) AS next_women_8
  FROM tfr__life_inputs AS ahead
  WHERE
    position = 1
  UNION ALL
  SELECT
    stratum,
    year,
    part,
    age,
    steps + 1 AS steps,
    women_1 + 0 / 2 AS at_risk_1,
    women_2 + (
      (
        women_1 + 0 / 2
      ) * hazard_r_1
    ) / 2 AS at_risk_2,
    women_3 + (
      (
        women_2 + (
          (
            women_1 + 0 / 2
          ) * hazard_r_1
        ) / 2
      ) * hazard_r_2
    ) / 2 AS at_risk_3,
    women_4 + (
      (
        women_3 + (
          (
            women_2 + (
              (
                women_1 + 0 / 2
              ) * hazard_r_1
            ) / 2
          ) * hazard_r_2
        ) / 2
      ) * hazard_r_3
    ) / 2 AS at_risk_4,
    women_5 + (
      (
        women_4 + (
          (
            women_3 + (
              (
                women_2 + (
                  (
                    women_1 + 0 / 2
                  ) * hazard_r_1
                ) / 2
              ) * hazard_r_2
            ) / 2
          ) * hazard_r_3
        ) / 2
      ) * hazard_r_4
    ) / 2 AS at_risk_5,
    women_6 + (
      (
        women_5 + (
          (
            women_4 + (
              (
                women_3 + (
                  (
                    women_2 + (
                      (
                        women_1 + 0 / 2
                      ) * hazard_r_1
                    ) / 2
                  ) * hazard_r_2
                ) / 2
              ) * hazard_r_3
            ) / 2
          ) * hazard_r_4
        ) / 2
      ) * hazard_r_5
    ) / 2 AS at_risk_6,
    women_7 + (
      (
        women_6 + (
          (
            women_5 + (
              (
                women_4 + (
                  (
                    women_3 + (
                      (
                        women_2 + (
                          (
                            women_1 + 0 / 2
                          ) * hazard_r_1
                        ) / 2
                      ) * hazard_r_2
                    ) / 2
                  ) * hazard_r_3
                ) / 2
              ) * hazard_r_4
            ) / 2
          ) * hazard_r_5
        ) / 2
      ) * hazard_r_6
    ) / 2 AS at_risk_7,
    women_8 + (
      (
        women_7 + (
          (
            women_6 + (
              (
                women_5 + (
                  (
                    women_4 + (
                      (
                        women_3 + (
                          (
                            women_2 + (
                              (
                                women_1 + 0 / 2
                              ) * hazard_r_1
                            ) / 2
                          ) * hazard_r_2
                        ) / 2
                      ) * hazard_r_3
                    ) / 2
                  ) * hazard_r_4
                ) / 2
              ) * hazard_r_5
            ) / 2
          ) * hazard_r_6
        ) / 2
      ) * hazard_r_7
    ) / 2 AS at_risk_8,
    (
      women_1 + 0 / 2
    ) * hazard_r_1 AS births_1,
    (
      women_2 + (
        (
          women_1 + 0 / 2
        ) * hazard_r_1
      ) / 2
    ) * hazard_r_2 AS births_2,
    (
      women_3 + (
        (
          women_2 + (
            (
              women_1 + 0 / 2
            ) * hazard_r_1
          ) / 2
        ) * hazard_r_2
      ) / 2
    ) * hazard_r_3 AS births_3,
    (
      women_4 + (
        (
          women_3 + (
            (
              women_2 + (
                (
                  women_1 + 0 / 2
                ) * hazard_r_1
              ) / 2
            ) * hazard_r_2
          ) / 2
        ) * hazard_r_3
      ) / 2
    ) * hazard_r_4 AS births_4,
    (
      women_5 + (
        (
          women_4 + (
            (
              women_3 + (
                (
                  women_2 + (
                    (
                      women_1 + 0 / 2
                    ) * hazard_r_1
                  ) / 2
                ) * hazard_r_2
              ) / 2
            ) * hazard_r_3
          ) / 2
        ) * hazard_r_4
      ) / 2
    ) * hazard_r_5 AS births_5,
    (
      women_6 + (
        (
          women_5 + (
            (
              women_4 + (
                (
                  women_3 + (
                    (
                      women_2 + (
                        (
                          women_1 + 0 / 2
                        ) * hazard_r_1
                      ) / 2
                    ) * hazard_r_2
                  ) / 2
                ) * hazard_r_3
              ) / 2
            ) * hazard_r_4
          ) / 2
        ) * hazard_r_5
      ) / 2
    ) * hazard_r_6 AS births_6,
    (
      women_7 + (
        (
          women_6 + (
            (
              women_5 + (
                (
                  women_4 + (
                    (
                      women_3 + (
                        (
                          women_2 + (
                            (
                              women_1 + 0 / 2
                            ) * hazard_r_1
                          ) / 2
                        ) * hazard_r_2
                      ) / 2
                    ) * hazard_r_3
                  ) / 2
                ) * hazard_r_4
              ) / 2
            ) * hazard_r_5
          ) / 2
        ) * hazard_r_6
      ) / 2
    ) * hazard_r_7 AS births_7,
    (
      women_8 + (
        (
          women_7 + (
            (
              women_6 + (
                (
                  women_5 + (
                    (
                      women_4 + (
                        (
                          women_3 + (
                            (
                              women_2 + (
                                (
                                  women_1 + 0 / 2
                                ) * hazard_r_1
                              ) / 2
                            ) * hazard_r_2
                          ) / 2
                        ) * hazard_r_3
                      ) / 2
                    ) * hazard_r_4
                  ) / 2
                ) * hazard_r_5
              ) / 2
            ) * hazard_r_6
          ) / 2
        ) * hazard_r_7
      ) / 2
    ) * hazard_r_8 AS births_8,
    women_1 + 0 - (
      (
        women_1 + 0 / 2
      ) * hazard_r_1
    ) AS next_women_1,
    women_2 + (
      (
        women_1 + 0 / 2
      ) * hazard_r_1
    ) - (
      (
        women_2 + (
          (
            women_1 + 0 / 2
          ) * hazard_r_1
        ) / 2
      ) * hazard_r_2
    ) AS next_women_2,
    women_3 + (
      (
        women_2 + (
          (
            women_1 + 0 / 2
          ) * hazard_r_1
        ) / 2
      ) * hazard_r_2
    ) - (
      (
        women_3 + (
          (
            women_2 + (
              (
                women_1 + 0 / 2
              ) * hazard_r_1
            ) / 2
          ) * hazard_r_2
        ) / 2
      ) * hazard_r_3
    ) AS next_women_3,
    women_4 + (
      (
        women_3 + (
          (
            women_2 + (
              (
                women_1 + 0 / 2
              ) * hazard_r_1
            ) / 2
          ) * hazard_r_2
        ) / 2
      ) * hazard_r_3
    ) - (
      (
        women_4 + (
          (
            women_3 + (
              (
                women_2 + (
                  (
                    women_1 + 0 / 2
                  ) * hazard_r_1
                ) / 2
              ) * hazard_r_2
            ) / 2
          ) * hazard_r_3
        ) / 2
      ) * hazard_r_4
    ) AS next_women_4,
    women_5 + (
      (
        women_4 + (
          (
            women_3 + (
              (
                women_2 + (
                  (
                    women_1 + 0 / 2
                  ) * hazard_r_1
                ) / 2
              ) * hazard_r_2
            ) / 2
          ) * hazard_r_3
        ) / 2
      ) * hazard_r_4
    ) - (
      (
        women_5 + (
          (
            women_4 + (
              (
                women_3 + (
                  (
                    women_2 + (
                      (
                        women_1 + 0 / 2
                      ) * hazard_r_1
                    ) / 2
                  ) * hazard_r_2
                ) / 2
              ) * hazard_r_3
            ) / 2
          ) * hazard_r_4
        ) / 2
      ) * hazard_r_5
    ) AS next_women_5,
    women_6 + (
      (
        women_5 + (
          (
            women_4 + (
              (
                women_3 + (
                  (
                    women_2 + (
                      (
                        women_1 + 0 / 2
                      ) * hazard_r_1
                    ) / 2
                  ) * hazard_r_2
                ) / 2
              ) * hazard_r_3
            ) / 2
          ) * hazard_r_4
        ) / 2
      ) * hazard_r_5
    ) - (
      (
        women_6 + (
          (
            women_5 + (
              (
                women_4 + (
                  (
                    women_3 + (
                      (
                        women_2 + (
                          (
                            women_1 + 0 / 2
                          ) * hazard_r_1
                        ) / 2
                      ) * hazard_r_2
                    ) / 2
                  ) * hazard_r_3
                ) / 2
              ) * hazard_r_4
            ) / 2
          ) * hazard_r_5
        ) / 2
      ) * hazard_r_6
    ) AS next_women_6,
    women_7 + (
      (
        women_6 + (
          (
            women_5 + (
              (
                women_4 + (
                  (
                    women_3 + (
                      (
                        women_2 + (
                          (
                            women_1 + 0 / 2
                          ) * hazard_r_1
                        ) / 2
                      ) * hazard_r_2
                    ) / 2
                  ) * hazard_r_3
                ) / 2
              ) * hazard_r_4
            ) / 2
          ) * hazard_r_5
        ) / 2
      ) * hazard_r_6
    ) - (
      (
        women_7 + (
          (
            women_6 + (
              (
                women_5 + (
                  (
                    women_4 + (
                      (
                        women_3 + (
                          (
                            women_2 + (
                              (
                                women_1 + 0 / 2
                              ) * hazard_r_1
                            ) / 2
                          ) * hazard_r_2
                        ) / 2
                      ) * hazard_r_3
                    ) / 2
                  ) * hazard_r_4
                ) / 2
              ) * hazard_r_5
            ) / 2
          ) * hazard_r_6
        ) / 2
      ) * hazard_r_7
    ) AS next_women_7,
    women_8 + (
      (
        women_7 + (
          (
            women_6 + (
              (
                women_5 + (
                  (
                    women_4 + (
                      (
                        women_3 + (
                          (
                            women_2 + (
                              (
                                women_1 + 0 / 2
                              ) * hazard_r_1
                            ) / 2
                          ) * hazard_r_2
                        ) / 2
                      ) * hazard_r_3
                    ) / 2
                  ) * hazard_r_4
                ) / 2
              ) * hazard_r_5
            ) / 2
          ) * hazard_r_6
        ) / 2
      ) * hazard_r_7
    ) - (
      (
        women_8 + (
          (
            women_7 + (
              (
                women_6 + (
                  (
                    women_5 + (
                      (
                        women_4 + (
                          (
                            women_3 + (
                              (
                                women_2 + (
                                  (
                                    women_1 + 0 / 2
                                  ) * hazard_r_1
                                ) / 2
                              ) * hazard_r_2
                            ) / 2
                          ) * hazard_r_3
                        ) / 2
                      ) * hazard_r_4
                    ) / 2
                  ) * hazard_r_5
                ) / 2
              ) * hazard_r_6
            ) / 2
          ) * hazard_r_7
        ) / 2
      ) * hazard_r_8
    ) AS next_women_8
  FROM (
    SELECT
      ahead.*,
      walked.steps,
      walked.next_women_1 AS women_1,
      walked.next_women_2 AS women_2,
      walked.next_women_3 AS women_3,
      walked.next_women_4 AS women_4,
      walked.next_women_5 AS women_5,
      walked.next_women_6 AS women_6,
      walked.next_women_7 AS women_7,
      walked.next_women_8 AS women_8
    FROM tfr__walk AS walked
    INNER JOIN tfr__life_inputs AS ahead
      ON walked.steps + 1 = ahead.position
      AND walked.stratum = ahead.stratum
      AND walked.year = ahead.year
      AND walked.part = ahead.part
  ) AS reached
)
SELECT
  stratum,
  year,
  part,
  age,
  at_risk_1,
  at_risk_2,
  at_risk_3,
  at_risk_4,
  at_risk_5,
  at_risk_6,
  at_risk_7,
  at_risk_8,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8
FROM tfr__walk
WHERE
  steps > 0
{%- endmacro %}
{# 2512cc197ff058c0 #}
{% macro _duckdb_life_sums__half_year(call) -%}
SELECT
  stratum,
  year,
  part,
  SUM(births_1) AS tfr_suv_r_1,
  SUM(births_2) AS tfr_suv_r_2,
  SUM(births_3) AS tfr_suv_r_3,
  SUM(births_4) AS tfr_suv_r_4,
  SUM(births_5) AS tfr_suv_r_5,
  SUM(births_6) AS tfr_suv_r_6,
  SUM(births_7) AS tfr_suv_r_7,
  SUM(births_8) AS tfr_suv_r_8
FROM tfr__half_year_table AS half_year_table
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 866ac7297d5063ea #}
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
  MAX(CASE WHEN NOT is_assumed THEN 1 - share_below_1 END) AS most_first_births,
  BOOL_OR(CAST(is_assumed AND age < 50 AS BOOLEAN)) AS is_assumed,
  BOOL_OR(CAST(has_noted_past AND age < 45 AS BOOLEAN)) AS has_noted_past,
  COUNT(CASE WHEN has_drifted AND age < 45 THEN 1 END) AS cohorts_drifted
FROM tfr__hazards AS hazards
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 0920806597ae3eb3 #}
{% macro _duckdb_life_support__judged(call) -%}
SELECT
  conventional.stratum,
  conventional.year,
  conventional.part,
  conventional.open_order,
  conventional.findings AS rate_findings,
  NOT conventional.tfr_1 IS NULL AS has_order_figures,
  conventional.sample_all,
  conventional.has_single_ages,
  risk_sums.tfr_suv_n_1,
  risk_sums.tfr_suv_n_2,
  risk_sums.tfr_suv_n_3,
  risk_sums.tfr_suv_n_4,
  risk_sums.tfr_suv_n_5,
  risk_sums.tfr_suv_n_6,
  risk_sums.tfr_suv_n_7,
  risk_sums.tfr_suv_n_8,
  risk_sums.first_unknown_age,
  risk_sums.is_assumed,
  risk_sums.cohorts_drifted,
  risk_sums.has_noted_past,
  CASE
    WHEN NOT conventional.has_single_ages AND risk_sums.is_grouped
    THEN '<<grouped_ages>>'
    WHEN risk_sums.first_unknown_age < 45
    THEN '<<unknown_parity>>'
    WHEN conventional.sample_all < 100 - 1e-6
    THEN '<<too_few_for_parity>>'
    WHEN risk_sums.tfr_suv_n_1 = 0 AND conventional.tfr_all > 0
    THEN '<<nobody_becomes_a_mother>>'
    WHEN risk_sums.most_first_births > 1.001 + 3 * SQRT(GREATEST(COALESCE((
      conventional.tfr_all / NULLIF(conventional.sample_all, 0)
    ), 0), 0))
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)too_many_first_births(\W|$)')
      THEN '<<too_many_first_births>>'
    END
  END AS null_finding
FROM tfr__conventional AS conventional
LEFT JOIN tfr__risk_sums AS risk_sums
  ON conventional.stratum = risk_sums.stratum
  AND conventional.year = risk_sums.year
  AND conventional.part = risk_sums.part
{%- endmacro %}
{# 9d2397a2fceec4ac #}
{% macro _duckdb_life_support(call) -%}
SELECT
  stratum,
  year,
  part,
  open_order,
  tfr_suv_n_1,
  tfr_suv_n_2,
  tfr_suv_n_3,
  tfr_suv_n_4,
  tfr_suv_n_5,
  tfr_suv_n_6,
  tfr_suv_n_7,
  tfr_suv_n_8,
  is_assumed,
  has_order_figures AND null_finding IS NULL AS is_supported,
  rate_findings,
  CASE
    WHEN has_order_figures
    THEN COALESCE(
      null_finding,
      NULLIF(
        CONCAT_WS(
          '',
          CASE WHEN sample_all < 1000 - 1e-6 THEN '<<few_for_parity>>' END,
          CASE WHEN first_unknown_age < 50 THEN '<<unknown_parity_from_45>>' END,
          CAST(NULL AS TEXT),
          CASE WHEN is_assumed THEN '<<assumed_history>>' END,
          CASE WHEN cohorts_drifted >= 10 THEN '<<cohorts_drifted>>' END,
          CASE WHEN has_noted_past THEN '<<noted_past>>' END
        ),
        ''
      )
    )
  END AS findings
FROM tfr__life_support__judged AS judged
{%- endmacro %}
{# aee6583468bd609e #}
{% macro _duckdb_life_sums(call) -%}
SELECT
  life.*,
  linear.patfr_1,
  linear.patfr_2,
  linear.patfr_3,
  linear.patfr_4,
  linear.patfr_5,
  linear.patfr_6,
  linear.patfr_7,
  linear.patfr_8,
  half_year.tfr_suv_r_1,
  half_year.tfr_suv_r_2,
  half_year.tfr_suv_r_3,
  half_year.tfr_suv_r_4,
  half_year.tfr_suv_r_5,
  half_year.tfr_suv_r_6,
  half_year.tfr_suv_r_7,
  half_year.tfr_suv_r_8
FROM tfr__life_support AS life
LEFT JOIN tfr__life_sums__linear AS linear
  ON life.stratum = linear.stratum AND life.year = linear.year AND life.part = linear.part
LEFT JOIN tfr__life_sums__half_year AS half_year
  ON life.stratum = half_year.stratum AND life.year = half_year.year AND life.part = half_year.part
{%- endmacro %}
{# 58532b2d403067ba #}
{% macro _duckdb_order_figures__joined(call) -%}
SELECT
  adjusted.*,
  life.findings AS life_findings,
  life.is_assumed,
  CASE
    WHEN life.is_supported
    THEN CASE adjusted.birth_order
      WHEN 1
      THEN life.patfr_1
      WHEN 2
      THEN life.patfr_2
      WHEN 3
      THEN life.patfr_3
      WHEN 4
      THEN life.patfr_4
      WHEN 5
      THEN life.patfr_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.patfr_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.patfr_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.patfr_8 ELSE NULL END
    END
  END AS patfr,
  CASE
    WHEN NOT life.is_supported
    THEN NULL
    WHEN adjusted.is_open
    THEN adjusted.tfr
    ELSE CASE adjusted.birth_order
      WHEN 1
      THEN life.tfr_suv_r_1
      WHEN 2
      THEN life.tfr_suv_r_2
      WHEN 3
      THEN life.tfr_suv_r_3
      WHEN 4
      THEN life.tfr_suv_r_4
      WHEN 5
      THEN life.tfr_suv_r_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.tfr_suv_r_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.tfr_suv_r_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.tfr_suv_r_8 ELSE NULL END
    END
  END AS tfr_suv_r,
  CASE
    WHEN NOT life.is_supported
    THEN NULL
    WHEN adjusted.is_open
    THEN adjusted.tfr
    ELSE CASE adjusted.birth_order
      WHEN 1
      THEN life.tfr_suv_n_1
      WHEN 2
      THEN life.tfr_suv_n_2
      WHEN 3
      THEN life.tfr_suv_n_3
      WHEN 4
      THEN life.tfr_suv_n_4
      WHEN 5
      THEN life.tfr_suv_n_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.tfr_suv_n_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.tfr_suv_n_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.tfr_suv_n_8 ELSE NULL END
    END
  END AS tfr_suv_n
FROM tfr__tempo_adjusted AS adjusted
LEFT JOIN tfr__life_sums AS life
  ON adjusted.stratum = life.stratum AND adjusted.year = life.year AND adjusted.part = life.part
{%- endmacro %}
{# a431540837fbd6f8 #}
{% macro _duckdb_order_figures__survived(call) -%}
SELECT
  *,
  CASE
    WHEN tfr_suv_n IS NULL
    THEN NULL
    WHEN is_open
    THEN tfr_adj
    ELSE CASE WHEN used_change < 1 AND tfr_suv_n <= 1 THEN 1 - POWER(1 - tfr_suv_n, 1 / (
      1 - used_change
    )) END
  END AS tfr_suv_n_adj
FROM tfr__order_figures__joined AS joined
{%- endmacro %}
{# d2f05c0b00ab9873 #}
{% macro _duckdb_order_figures__compared(call) -%}
SELECT
  *,
  CASE WHEN NOT is_assumed THEN tfr_suv_n - tfr END AS spurious_bias,
  tfr_suv_n_adj - tfr_suv_n AS genuine_bias,
  patfr - tfr AS parity_effect
FROM tfr__order_figures__survived AS survived
{%- endmacro %}
{# 554ea773fd1e7072 #}
{% macro _duckdb_order_figures(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  order_births,
  tfr,
  tfr_se,
  mean_age,
  sd_age,
  mean_age_change,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  one_birth,
  births_all,
  tfr_all,
  tfr_se_all,
  mean_age_all,
  NULLIF(CONCAT_WS('', findings, life_findings), '') AS findings
FROM tfr__order_figures__compared AS compared
{%- endmacro %}
{# 6c2dabe6404d8b40 #}
{% macro _duckdb_figures__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX(one_birth) AS one_birth,
  MAX(births_all) AS births_all,
  MAX(tfr_all) AS tfr,
  MAX(tfr_se_all) AS tfr_se,
  MAX(mean_age_all) AS mean_age,
  CASE WHEN COUNT(tfr_adj) = COUNT(*) THEN SUM(tfr_adj) END AS tfr_adj,
  CASE WHEN COUNT(patfr) = COUNT(*) THEN SUM(patfr) END AS patfr,
  CASE WHEN COUNT(tfr_suv_n) = COUNT(*) THEN SUM(tfr_suv_n) END AS tfr_suv_n,
  CASE WHEN COUNT(tfr_suv_r) = COUNT(*) THEN SUM(tfr_suv_r) END AS tfr_suv_r,
  CASE WHEN COUNT(tfr_suv_n_adj) = COUNT(*) THEN SUM(tfr_suv_n_adj) END AS tfr_suv_n_adj,
  CASE WHEN COUNT(spurious_bias) = COUNT(*) THEN SUM(spurious_bias) END AS spurious_bias,
  CASE WHEN COUNT(genuine_bias) = COUNT(*) THEN SUM(genuine_bias) END AS genuine_bias,
  CASE WHEN COUNT(parity_effect) = COUNT(*) THEN SUM(parity_effect) END AS parity_effect,
  LISTAGG(findings, '') AS findings
FROM tfr__order_figures AS order_figures
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# c97073606c578cf6 #}
{% macro _duckdb_figures(call) -%}
SELECT
  stratum,
  year,
  part,
  one_birth,
  births_all,
  tfr,
  tfr_se,
  mean_age,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  findings
FROM tfr__figures__summed AS summed
{%- endmacro %}
{# 99a0eb4b024f6913 #}
{% macro _duckdb_cohort_squares(call) -%}
SELECT
  cells.stratum,
  cells.year,
  CASE WHEN cells.age < 15 THEN cells.age + cells.age_width - 1 ELSE cells.age END AS age,
  cells.age + cells.age_width - 1 AS last_age,
  cells.age + cells.age_width / 2 AS middle_age,
  cells.exposure,
  cells.open_order,
  cells.has_single_ages,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_all AS DOUBLE) / cells.exposure END, 0 * cells.births_all)
  END AS incidence_all,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_1 AS DOUBLE) / cells.exposure END, 0 * cells.births_1)
  END AS incidence_1,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_2 AS DOUBLE) / cells.exposure END, 0 * cells.births_2)
  END AS incidence_2,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_3 AS DOUBLE) / cells.exposure END, 0 * cells.births_3)
  END AS incidence_3,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_4 AS DOUBLE) / cells.exposure END, 0 * cells.births_4)
  END AS incidence_4,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_5 AS DOUBLE) / cells.exposure END, 0 * cells.births_5)
  END AS incidence_5,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_6 AS DOUBLE) / cells.exposure END, 0 * cells.births_6)
  END AS incidence_6,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_7 AS DOUBLE) / cells.exposure END, 0 * cells.births_7)
  END AS incidence_7,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_8 AS DOUBLE) / cells.exposure END, 0 * cells.births_8)
  END AS incidence_8
FROM tfr__cells AS cells
WHERE
  NOT cells.age IS NULL
{%- endmacro %}
{# 256d196754e62e1b #}
{% macro _duckdb_cohort_rates__halves(call) -%}
SELECT
  squares.*,
  squares.year - squares.age - numbers.n AS cohort,
  triangles.births_name_cohorts,
  squares.exposure * ABS(numbers.n - triangles.lower_women) AS own_exposure,
  squares.exposure * ABS(numbers.n - triangles.lower_all) * squares.incidence_all AS born_all,
  squares.exposure * ABS(numbers.n - triangles.lower_1) * squares.incidence_1 AS born_1,
  squares.exposure * ABS(numbers.n - triangles.lower_2) * squares.incidence_2 AS born_2,
  squares.exposure * ABS(numbers.n - triangles.lower_3) * squares.incidence_3 AS born_3,
  squares.exposure * ABS(numbers.n - triangles.lower_4) * squares.incidence_4 AS born_4,
  squares.exposure * ABS(numbers.n - triangles.lower_5) * squares.incidence_5 AS born_5,
  squares.exposure * ABS(numbers.n - triangles.lower_6) * squares.incidence_6 AS born_6,
  squares.exposure * ABS(numbers.n - triangles.lower_7) * squares.incidence_7 AS born_7,
  squares.exposure * ABS(numbers.n - triangles.lower_8) * squares.incidence_8 AS born_8
FROM tfr__cohort_squares AS squares
CROSS JOIN tfr__numbers AS numbers
LEFT JOIN tfr__triangles AS triangles
  ON squares.stratum = triangles.stratum
  AND squares.year = triangles.year
  AND squares.age = triangles.age
  AND squares.middle_age = triangles.age + 0.5
WHERE
  numbers.n <= 1 AND NOT squares.incidence_all IS NULL
{%- endmacro %}
{# 20ea23e2775bd8b7 #}
{% macro _duckdb_cohort_rates__paired(call) -%}
SELECT
  stratum,
  cohort,
  age,
  MIN(last_age) AS last_age,
  AVG(middle_age) AS middle_age,
  CASE WHEN age >= GREATEST({{ call.sql.min_age }}, 15) THEN 2 - COUNT(*) ELSE 0 END AS ends_here,
  COUNT(own_exposure) < COUNT(*) AND BOOL_OR(CAST(births_name_cohorts AS BOOLEAN)) AND age BETWEEN 15 AND 44 AS lacks_triangles,
  CASE
    WHEN COUNT(own_exposure) = COUNT(*)
    THEN COALESCE(
      CASE
        WHEN (
          SUM(own_exposure)
        ) > 0
        THEN CAST(CASE
          WHEN COUNT(
            COALESCE(
              born_1 + born_2 + born_3 + born_4 + born_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN born_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN born_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN born_8 ELSE 0 END,
              born_all
            )
          ) = COUNT(*)
          THEN SUM(
            COALESCE(
              born_1 + born_2 + born_3 + born_4 + born_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN born_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN born_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN born_8 ELSE 0 END,
              born_all
            )
          )
        END AS DOUBLE) / (
          SUM(own_exposure)
        )
      END,
      0 * CASE
        WHEN COUNT(
          COALESCE(
            born_1 + born_2 + born_3 + born_4 + born_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN born_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN born_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN born_8 ELSE 0 END,
            born_all
          )
        ) = COUNT(*)
        THEN SUM(
          COALESCE(
            born_1 + born_2 + born_3 + born_4 + born_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN born_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN born_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN born_8 ELSE 0 END,
            born_all
          )
        )
      END
    )
    ELSE CASE WHEN COUNT(incidence_all) = COUNT(*) THEN SUM(incidence_all) END / 2
  END AS rate_all,
  CASE
    WHEN COUNT(own_exposure) = COUNT(*)
    THEN COALESCE(
      CASE
        WHEN (
          SUM(own_exposure)
        ) > 0
        THEN CAST(CASE WHEN COUNT(born_1) = COUNT(*) THEN SUM(born_1) END AS DOUBLE) / (
          SUM(own_exposure)
        )
      END,
      0 * CASE WHEN COUNT(born_1) = COUNT(*) THEN SUM(born_1) END
    )
    ELSE CASE WHEN COUNT(incidence_1) = COUNT(*) THEN SUM(incidence_1) END / 2
  END AS rate_1,
  CASE
    WHEN COUNT(own_exposure) = COUNT(*)
    THEN COALESCE(
      CASE
        WHEN (
          SUM(own_exposure)
        ) > 0
        THEN CAST(CASE WHEN COUNT(born_2) = COUNT(*) THEN SUM(born_2) END AS DOUBLE) / (
          SUM(own_exposure)
        )
      END,
      0 * CASE WHEN COUNT(born_2) = COUNT(*) THEN SUM(born_2) END
    )
    ELSE CASE WHEN COUNT(incidence_2) = COUNT(*) THEN SUM(incidence_2) END / 2
  END AS rate_2,
  CASE
    WHEN COUNT(own_exposure) = COUNT(*)
    THEN COALESCE(
      CASE
        WHEN (
          SUM(own_exposure)
        ) > 0
        THEN CAST(CASE WHEN COUNT(born_3) = COUNT(*) THEN SUM(born_3) END AS DOUBLE) / (
          SUM(own_exposure)
        )
      END,
      0 * CASE WHEN COUNT(born_3) = COUNT(*) THEN SUM(born_3) END
    )
    ELSE CASE WHEN COUNT(incidence_3) = COUNT(*) THEN SUM(incidence_3) END / 2
  END AS rate_3,
  CASE
    WHEN COUNT(own_exposure) = COUNT(*)
    THEN COALESCE(
      CASE
        WHEN (
          SUM(own_exposure)
        ) > 0
        THEN CAST(CASE WHEN COUNT(born_4) = COUNT(*) THEN SUM(born_4) END AS DOUBLE) / (
          SUM(own_exposure)
        )
      END,
      0 * CASE WHEN COUNT(born_4) = COUNT(*) THEN SUM(born_4) END
    )
    ELSE CASE WHEN COUNT(incidence_4) = COUNT(*) THEN SUM(incidence_4) END / 2
  END AS rate_4,
  CASE
    WHEN COUNT(own_exposure) = COUNT(*)
    THEN COALESCE(
      CASE
        WHEN (
          SUM(own_exposure)
        ) > 0
        THEN CAST(CASE WHEN COUNT(born_5) = COUNT(*) THEN SUM(born_5) END AS DOUBLE) / (
          SUM(own_exposure)
        )
      END,
      0 * CASE WHEN COUNT(born_5) = COUNT(*) THEN SUM(born_5) END
    )
    ELSE CASE WHEN COUNT(incidence_5) = COUNT(*) THEN SUM(incidence_5) END / 2
  END AS rate_5,
  CASE
    WHEN COUNT(own_exposure) = COUNT(*)
    THEN COALESCE(
      CASE
        WHEN (
          SUM(own_exposure)
        ) > 0
        THEN CAST(CASE WHEN COUNT(born_6) = COUNT(*) THEN SUM(born_6) END AS DOUBLE) / (
          SUM(own_exposure)
        )
      END,
      0 * CASE WHEN COUNT(born_6) = COUNT(*) THEN SUM(born_6) END
    )
    ELSE CASE WHEN COUNT(incidence_6) = COUNT(*) THEN SUM(incidence_6) END / 2
  END AS rate_6,
  CASE
    WHEN COUNT(own_exposure) = COUNT(*)
    THEN COALESCE(
      CASE
        WHEN (
          SUM(own_exposure)
        ) > 0
        THEN CAST(CASE WHEN COUNT(born_7) = COUNT(*) THEN SUM(born_7) END AS DOUBLE) / (
          SUM(own_exposure)
        )
      END,
      0 * CASE WHEN COUNT(born_7) = COUNT(*) THEN SUM(born_7) END
    )
    ELSE CASE WHEN COUNT(incidence_7) = COUNT(*) THEN SUM(incidence_7) END / 2
  END AS rate_7,
  CASE
    WHEN COUNT(own_exposure) = COUNT(*)
    THEN COALESCE(
      CASE
        WHEN (
          SUM(own_exposure)
        ) > 0
        THEN CAST(CASE WHEN COUNT(born_8) = COUNT(*) THEN SUM(born_8) END AS DOUBLE) / (
          SUM(own_exposure)
        )
      END,
      0 * CASE WHEN COUNT(born_8) = COUNT(*) THEN SUM(born_8) END
    )
    ELSE CASE WHEN COUNT(incidence_8) = COUNT(*) THEN SUM(incidence_8) END / 2
  END AS rate_8
FROM tfr__cohort_rates__halves AS halves
GROUP BY
  stratum,
  cohort,
  age
HAVING
  (
    COUNT(*) = 2 OR BOOL_OR(CAST(year = cohort + age AND own_exposure > 0 AS BOOLEAN))
  )
  AND COUNT(CASE WHEN own_exposure = 0 AND born_all > 0 THEN 1 END) = 0
{%- endmacro %}
{# 1d419dd8ad993c9b #}
{% macro _duckdb_cohort_rates__counted(call) -%}
SELECT
  *,
  GREATEST({{ call.sql.min_age }}, 15) - 1 + SUM(CASE WHEN age >= GREATEST({{ call.sql.min_age }}, 15) THEN last_age - age + 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS unbroken_to,
  (
    SUM(ends_here) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - ends_here AS ended_before
FROM tfr__cohort_rates__paired AS paired
{%- endmacro %}
{# 4859cf61ebf16b34 #}
{% macro _duckdb_cohort_rates(call) -%}
SELECT
  *
FROM tfr__cohort_rates__counted AS counted
WHERE
  last_age <= unbroken_to AND ended_before = 0
{%- endmacro %}
{# 79ded9dd58d598f1 #}
{% macro _duckdb_cohort_table__summed(call) -%}
SELECT
  stratum,
  cohort,
  age,
  middle_age <> age + 0.5 AS is_age_group,
  rate_1,
  rate_2,
  rate_3,
  rate_4,
  rate_5,
  rate_6,
  rate_7,
  rate_8,
  CASE
    WHEN (
      SUM(CASE WHEN rate_1 IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN COALESCE(
      SUM(rate_1) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS before_1,
  CASE
    WHEN (
      SUM(CASE WHEN rate_2 IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN COALESCE(
      SUM(rate_2) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS before_2,
  CASE
    WHEN (
      SUM(CASE WHEN rate_3 IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN COALESCE(
      SUM(rate_3) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS before_3,
  CASE
    WHEN (
      SUM(CASE WHEN rate_4 IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN COALESCE(
      SUM(rate_4) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS before_4,
  CASE
    WHEN (
      SUM(CASE WHEN rate_5 IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN COALESCE(
      SUM(rate_5) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS before_5,
  CASE
    WHEN (
      SUM(CASE WHEN rate_6 IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN COALESCE(
      SUM(rate_6) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS before_6,
  CASE
    WHEN (
      SUM(CASE WHEN rate_7 IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN COALESCE(
      SUM(rate_7) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS before_7,
  CASE
    WHEN (
      SUM(CASE WHEN rate_8 IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN COALESCE(
      SUM(rate_8) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
      0
    )
  END AS before_8
FROM tfr__cohort_rates AS cohort_rates
WHERE
  ends_here = 0
{%- endmacro %}
{# dc8ffb05bd7067b9 #}
{% macro _duckdb_cohort_sums__extent(call) -%}
SELECT
  MIN(year) AS first_year,
  MAX(year) AS last_year,
  LEAST(MAX(last_age), 49) AS final_age
FROM tfr__cohort_squares AS cohort_squares
{%- endmacro %}
{# 1cfd738920a65b4d #}
{% macro _duckdb_cohort_sums__summed(call) -%}
SELECT
  stratum,
  cohort,
  MAX(last_age) AS last_age,
  SUM(rate_all) AS so_far_all,
  CASE WHEN COUNT(rate_1) = COUNT(*) THEN SUM(rate_1) END AS so_far_1,
  CASE WHEN COUNT(rate_2) = COUNT(*) THEN SUM(rate_2) END AS so_far_2,
  CASE WHEN COUNT(rate_3) = COUNT(*) THEN SUM(rate_3) END AS so_far_3,
  CASE WHEN COUNT(rate_4) = COUNT(*) THEN SUM(rate_4) END AS so_far_4,
  CASE WHEN COUNT(rate_5) = COUNT(*) THEN SUM(rate_5) END AS so_far_5,
  CASE WHEN COUNT(rate_6) = COUNT(*) THEN SUM(rate_6) END AS so_far_6,
  CASE WHEN COUNT(rate_7) = COUNT(*) THEN SUM(rate_7) END AS so_far_7,
  CASE WHEN COUNT(rate_8) = COUNT(*) THEN SUM(rate_8) END AS so_far_8,
  SUM(middle_age * rate_all) AS moment_all,
  SUM(middle_age * rate_1) AS moment_1,
  SUM(middle_age * rate_2) AS moment_2,
  SUM(middle_age * rate_3) AS moment_3,
  SUM(middle_age * rate_4) AS moment_4,
  SUM(middle_age * rate_5) AS moment_5,
  SUM(middle_age * rate_6) AS moment_6,
  SUM(middle_age * rate_7) AS moment_7,
  SUM(middle_age * rate_8) AS moment_8,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * rate_all * 1
                )
              ) / NULLIF((
                SUM(CAST(rate_all AS DOUBLE) * 1)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_all * 1
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_all * 1
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_all AS DOUBLE) * 1)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_all,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * rate_1 * 1
                )
              ) / NULLIF((
                SUM(CAST(rate_1 AS DOUBLE) * 1)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_1 * 1
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_1 * 1
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_1 AS DOUBLE) * 1)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_1,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * rate_2 * 1
                )
              ) / NULLIF((
                SUM(CAST(rate_2 AS DOUBLE) * 1)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_2 * 1
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_2 * 1
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_2 AS DOUBLE) * 1)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_2,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * rate_3 * 1
                )
              ) / NULLIF((
                SUM(CAST(rate_3 AS DOUBLE) * 1)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_3 * 1
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_3 * 1
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_3 AS DOUBLE) * 1)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_3,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * rate_4 * 1
                )
              ) / NULLIF((
                SUM(CAST(rate_4 AS DOUBLE) * 1)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_4 * 1
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_4 * 1
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_4 AS DOUBLE) * 1)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_4,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * rate_5 * 1
                )
              ) / NULLIF((
                SUM(CAST(rate_5 AS DOUBLE) * 1)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_5 * 1
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_5 * 1
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_5 AS DOUBLE) * 1)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_5,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * rate_6 * 1
                )
              ) / NULLIF((
                SUM(CAST(rate_6 AS DOUBLE) * 1)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_6 * 1
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_6 * 1
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_6 AS DOUBLE) * 1)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_6,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * rate_7 * 1
                )
              ) / NULLIF((
                SUM(CAST(rate_7 AS DOUBLE) * 1)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_7 * 1
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_7 * 1
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_7 AS DOUBLE) * 1)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_7,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * (
                    (
                      middle_age - 0.5
                    ) + CAST(1 AS DOUBLE) / 2 - 30
                  ) * rate_8 * 1
                )
              ) / NULLIF((
                SUM(CAST(rate_8 AS DOUBLE) * 1)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_8 * 1
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        (
                          middle_age - 0.5
                        ) + CAST(1 AS DOUBLE) / 2 - 30
                      ) * rate_8 * 1
                    ))
                  END / NULLIF((
                    SUM(CAST(rate_8 AS DOUBLE) * 1)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age_8,
  BOOL_OR(CAST(lacks_triangles AS BOOLEAN)) AS lacks_triangles
FROM tfr__cohort_rates AS cohort_rates
GROUP BY
  stratum,
  cohort
HAVING
  MAX(last_age) >= GREATEST({{ call.sql.min_age }}, 15)
{%- endmacro %}
{# 80409b91752c3e84 #}
{% macro _duckdb_cohort_sums__lived(call) -%}
SELECT
  stratum,
  year - age AS cohort,
  BOOL_AND(CAST(has_single_ages AS BOOLEAN)) AS has_single_ages,
  MAX(open_order) AS open_order,
  MIN(year) AS from_year,
  MAX(year) AS to_year,
  MAX(CASE WHEN NOT incidence_all IS NULL THEN year END) AS last_rated_year
FROM tfr__cohort_squares AS cohort_squares
WHERE
  age BETWEEN 15 AND GREATEST(GREATEST({{ call.sql.min_age }}, 15), 49)
GROUP BY
  stratum,
  year - age
{%- endmacro %}
{# 5bb0223d31da7cae #}
{% macro _duckdb_cohort_sums(call) -%}
SELECT
  lived.stratum,
  lived.cohort,
  lived.open_order,
  summed.last_age,
  COALESCE(summed.last_age >= extent.final_age, FALSE) AS is_complete,
  CASE
    WHEN NOT (
      summed.last_age < extent.final_age AND (
        lived.last_rated_year - lived.cohort
      ) > summed.last_age + 2
    )
    THEN summed.so_far_all
  END AS so_far_all,
  CASE
    WHEN NOT (
      summed.last_age < extent.final_age AND (
        lived.last_rated_year - lived.cohort
      ) > summed.last_age + 2
    )
    THEN summed.so_far_1
  END AS so_far_1,
  CASE
    WHEN NOT (
      summed.last_age < extent.final_age AND (
        lived.last_rated_year - lived.cohort
      ) > summed.last_age + 2
    )
    THEN summed.so_far_2
  END AS so_far_2,
  CASE
    WHEN NOT (
      summed.last_age < extent.final_age AND (
        lived.last_rated_year - lived.cohort
      ) > summed.last_age + 2
    )
    THEN summed.so_far_3
  END AS so_far_3,
  CASE
    WHEN NOT (
      summed.last_age < extent.final_age AND (
        lived.last_rated_year - lived.cohort
      ) > summed.last_age + 2
    )
    THEN summed.so_far_4
  END AS so_far_4,
  CASE
    WHEN NOT (
      summed.last_age < extent.final_age AND (
        lived.last_rated_year - lived.cohort
      ) > summed.last_age + 2
    )
    THEN summed.so_far_5
  END AS so_far_5,
  CASE
    WHEN NOT (
      summed.last_age < extent.final_age AND (
        lived.last_rated_year - lived.cohort
      ) > summed.last_age + 2
    )
    THEN summed.so_far_6
  END AS so_far_6,
  CASE
    WHEN NOT (
      summed.last_age < extent.final_age AND (
        lived.last_rated_year - lived.cohort
      ) > summed.last_age + 2
    )
    THEN summed.so_far_7
  END AS so_far_7,
  CASE
    WHEN NOT (
      summed.last_age < extent.final_age AND (
        lived.last_rated_year - lived.cohort
      ) > summed.last_age + 2
    )
    THEN summed.so_far_8
  END AS so_far_8,
  summed.moment_all / NULLIF(summed.so_far_all, 0) AS mean_age_all,
  summed.moment_1 / NULLIF(summed.so_far_1, 0) AS mean_age_1,
  summed.moment_2 / NULLIF(summed.so_far_2, 0) AS mean_age_2,
  summed.moment_3 / NULLIF(summed.so_far_3, 0) AS mean_age_3,
  summed.moment_4 / NULLIF(summed.so_far_4, 0) AS mean_age_4,
  summed.moment_5 / NULLIF(summed.so_far_5, 0) AS mean_age_5,
  summed.moment_6 / NULLIF(summed.so_far_6, 0) AS mean_age_6,
  summed.moment_7 / NULLIF(summed.so_far_7, 0) AS mean_age_7,
  summed.moment_8 / NULLIF(summed.so_far_8, 0) AS mean_age_8,
  summed.sd_age_all,
  summed.sd_age_1,
  summed.sd_age_2,
  summed.sd_age_3,
  summed.sd_age_4,
  summed.sd_age_5,
  summed.sd_age_6,
  summed.sd_age_7,
  summed.sd_age_8,
  lived.from_year,
  lived.to_year,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN summed.last_age >= extent.final_age
        THEN NULL
        WHEN NOT lived.has_single_ages
        THEN '<<grouped_cohorts>>'
        WHEN lived.cohort + summed.last_age + 1 >= extent.last_year
        THEN '<<young_cohort>>'
        ELSE '<<broken_cohort>>'
      END,
      CASE WHEN summed.lacks_triangles THEN '<<cohorts_from_squares>>' END
    ),
    ''
  ) AS findings
FROM tfr__cohort_sums__lived AS lived
CROSS JOIN tfr__cohort_sums__extent AS extent
LEFT JOIN tfr__cohort_sums__summed AS summed
  ON lived.stratum = summed.stratum AND lived.cohort = summed.cohort
WHERE
  lived.cohort + GREATEST({{ call.sql.min_age }}, 15) BETWEEN extent.first_year AND extent.last_year - 1
{%- endmacro %}
{# 313d53b97ae8af64 #}
{% macro _duckdb_cohort_table__by_order(call) -%}
SELECT
  sums.stratum,
  sums.cohort,
  summed.age,
  summed.is_age_group,
  numbers.n AS birth_order,
  REPLACE(sums.findings, '<<young_cohort>>', '') AS findings,
  CASE WHEN numbers.n < sums.open_order THEN 1 ELSE 0 END AS leaving,
  CASE numbers.n
    WHEN 1
    THEN summed.rate_1
    WHEN 2
    THEN summed.rate_2
    WHEN 3
    THEN summed.rate_3
    WHEN 4
    THEN summed.rate_4
    WHEN 5
    THEN summed.rate_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.rate_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.rate_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.rate_8 ELSE NULL END
  END AS born,
  CASE numbers.n
    WHEN 1
    THEN summed.before_1
    WHEN 2
    THEN summed.before_2
    WHEN 3
    THEN summed.before_3
    WHEN 4
    THEN summed.before_4
    WHEN 5
    THEN summed.before_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.before_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.before_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.before_8 ELSE NULL END
  END AS born_before,
  CASE
    WHEN numbers.n = 1
    THEN 0
    ELSE CASE numbers.n - 1
      WHEN 1
      THEN summed.rate_1
      WHEN 2
      THEN summed.rate_2
      WHEN 3
      THEN summed.rate_3
      WHEN 4
      THEN summed.rate_4
      WHEN 5
      THEN summed.rate_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.rate_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.rate_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.rate_8 ELSE NULL END
    END
  END AS entering,
  CASE
    WHEN numbers.n = 1
    THEN 1
    ELSE CASE numbers.n - 1
      WHEN 1
      THEN summed.before_1
      WHEN 2
      THEN summed.before_2
      WHEN 3
      THEN summed.before_3
      WHEN 4
      THEN summed.before_4
      WHEN 5
      THEN summed.before_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.before_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.before_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.before_8 ELSE NULL END
    END
  END AS entered_before
FROM tfr__cohort_sums AS sums
LEFT JOIN tfr__cohort_table__summed AS summed
  ON sums.stratum = summed.stratum AND sums.cohort = summed.cohort
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND sums.open_order
{%- endmacro %}
{# 0b7eacad5785eb01 #}
{% macro _duckdb_cohort_table__exposed(call) -%}
SELECT
  *,
  entered_before - leaving * born_before AS women,
  entered_before - leaving * born_before + (
    entering - leaving * born
  ) / 2 AS woman_years
FROM tfr__cohort_table__by_order AS by_order
WHERE
  NOT age IS NULL OR NOT findings IS NULL
{%- endmacro %}
{# 1a39fd11558c1147 #}
{% macro _duckdb_cohort_table(call) -%}
SELECT
  stratum,
  cohort,
  age,
  birth_order,
  CASE WHEN NOT born_before IS NULL AND women >= -1e-12 THEN GREATEST(women, 0) END AS at_risk,
  born AS table_births,
  born_before + born AS cumulative,
  CASE WHEN woman_years > 1e-12 THEN born / woman_years END AS intensity,
  CASE WHEN women > 1e-12 AND born <= women + 1e-12 THEN LEAST(born / women, 1) END AS probability,
  NULLIF(
    CONCAT_WS(
      '',
      CASE WHEN age IS NULL THEN findings ELSE REPLACE(findings, '<<broken_cohort>>', '') END,
      CASE
        WHEN CONTAINS(findings, '<<broken_cohort>>') AND age = MAX(age) OVER (PARTITION BY stratum, cohort)
        THEN '<<cohort_table_ends>>'
      END,
      CASE WHEN is_age_group THEN '<<age_group_in_cohort>>' END,
      CASE
        WHEN born_before IS NULL AND NOT born IS NULL
        THEN '<<earlier_orders_unknown>>'
        WHEN born > women + 1e-12
        THEN '<<more_births_than_women>>'
        WHEN women <= 1e-12
        THEN '<<nobody_at_parity>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__cohort_table__exposed AS exposed
{%- endmacro %}
{# ea1687154cf4863e #}
{% macro _duckdb_cohort_forecasts__full_years(call) -%}
SELECT
  stratum,
  year,
  MAX(year) OVER (PARTITION BY stratum) AS last_year,
  COUNT(*) OVER (PARTITION BY stratum ORDER BY year ASC RANGE BETWEEN 4 PRECEDING AND 4 PRECEDING) = 1 AS has_trend
FROM tfr__cohort_squares AS cohort_squares
WHERE
  NOT {{ call.sql.forecast }} IS NULL
GROUP BY
  stratum,
  year
HAVING
  COUNT(incidence_all) = COUNT(*)
{%- endmacro %}
{# 59d80e97cfa944f1 #}
{% macro _duckdb_cohort_forecasts__ahead(call) -%}
SELECT
  sums.stratum,
  sums.cohort,
  sums.last_age,
  full_years.has_trend OR {{ call.sql.forecast }} = 'frozen' AS has_basis,
  sums.cohort + latest.age + numbers.n - latest.year AS years_ahead,
  latest.incidence_all,
  latest.incidence_1,
  latest.incidence_2,
  latest.incidence_3,
  latest.incidence_4,
  latest.incidence_5,
  latest.incidence_6,
  latest.incidence_7,
  latest.incidence_8,
  COALESCE(earlier.incidence_all, latest.incidence_all) AS earlier_all,
  CASE WHEN earlier.age IS NULL THEN latest.incidence_1 ELSE earlier.incidence_1 END AS earlier_1,
  CASE WHEN earlier.age IS NULL THEN latest.incidence_2 ELSE earlier.incidence_2 END AS earlier_2,
  CASE WHEN earlier.age IS NULL THEN latest.incidence_3 ELSE earlier.incidence_3 END AS earlier_3,
  CASE WHEN earlier.age IS NULL THEN latest.incidence_4 ELSE earlier.incidence_4 END AS earlier_4,
  CASE WHEN earlier.age IS NULL THEN latest.incidence_5 ELSE earlier.incidence_5 END AS earlier_5,
  CASE WHEN earlier.age IS NULL THEN latest.incidence_6 ELSE earlier.incidence_6 END AS earlier_6,
  CASE WHEN earlier.age IS NULL THEN latest.incidence_7 ELSE earlier.incidence_7 END AS earlier_7,
  CASE WHEN earlier.age IS NULL THEN latest.incidence_8 ELSE earlier.incidence_8 END AS earlier_8
FROM tfr__cohort_sums AS sums
INNER JOIN tfr__cohort_forecasts__full_years AS full_years
  ON sums.stratum = full_years.stratum AND sums.cohort + sums.last_age + 1 >= full_years.year
INNER JOIN tfr__cohort_squares AS latest
  ON sums.stratum = latest.stratum AND full_years.year = latest.year AND sums.last_age < latest.age
LEFT JOIN tfr__cohort_squares AS earlier
  ON latest.stratum = earlier.stratum
  AND latest.year - 4 = earlier.year
  AND latest.age = earlier.age
  AND latest.last_age = earlier.last_age
CROSS JOIN tfr__numbers AS numbers
WHERE
  full_years.year = full_years.last_year AND NOT sums.is_complete AND numbers.n <= 1
{%- endmacro %}
{# 5d4bbac566c8f6dd #}
{% macro _duckdb_cohort_forecasts(call) -%}
SELECT
  stratum,
  cohort,
  SUM(
    CASE
      WHEN {{ call.sql.forecast }} = 'frozen'
      THEN incidence_all
      WHEN NOT incidence_all + earlier_all IS NULL
      THEN GREATEST(incidence_all + LEAST(years_ahead, 5) * (
        incidence_all - earlier_all
      ) / 4, 0)
    END
  ) / 2 AS to_come_all,
  CASE
    WHEN COUNT(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_1
        WHEN NOT incidence_1 + earlier_1 IS NULL
        THEN GREATEST(incidence_1 + LEAST(years_ahead, 5) * (
          incidence_1 - earlier_1
        ) / 4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_1
        WHEN NOT incidence_1 + earlier_1 IS NULL
        THEN GREATEST(incidence_1 + LEAST(years_ahead, 5) * (
          incidence_1 - earlier_1
        ) / 4, 0)
      END
    )
  END / 2 AS to_come_1,
  CASE
    WHEN COUNT(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_2
        WHEN NOT incidence_2 + earlier_2 IS NULL
        THEN GREATEST(incidence_2 + LEAST(years_ahead, 5) * (
          incidence_2 - earlier_2
        ) / 4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_2
        WHEN NOT incidence_2 + earlier_2 IS NULL
        THEN GREATEST(incidence_2 + LEAST(years_ahead, 5) * (
          incidence_2 - earlier_2
        ) / 4, 0)
      END
    )
  END / 2 AS to_come_2,
  CASE
    WHEN COUNT(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_3
        WHEN NOT incidence_3 + earlier_3 IS NULL
        THEN GREATEST(incidence_3 + LEAST(years_ahead, 5) * (
          incidence_3 - earlier_3
        ) / 4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_3
        WHEN NOT incidence_3 + earlier_3 IS NULL
        THEN GREATEST(incidence_3 + LEAST(years_ahead, 5) * (
          incidence_3 - earlier_3
        ) / 4, 0)
      END
    )
  END / 2 AS to_come_3,
  CASE
    WHEN COUNT(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_4
        WHEN NOT incidence_4 + earlier_4 IS NULL
        THEN GREATEST(incidence_4 + LEAST(years_ahead, 5) * (
          incidence_4 - earlier_4
        ) / 4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_4
        WHEN NOT incidence_4 + earlier_4 IS NULL
        THEN GREATEST(incidence_4 + LEAST(years_ahead, 5) * (
          incidence_4 - earlier_4
        ) / 4, 0)
      END
    )
  END / 2 AS to_come_4,
  CASE
    WHEN COUNT(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_5
        WHEN NOT incidence_5 + earlier_5 IS NULL
        THEN GREATEST(incidence_5 + LEAST(years_ahead, 5) * (
          incidence_5 - earlier_5
        ) / 4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_5
        WHEN NOT incidence_5 + earlier_5 IS NULL
        THEN GREATEST(incidence_5 + LEAST(years_ahead, 5) * (
          incidence_5 - earlier_5
        ) / 4, 0)
      END
    )
  END / 2 AS to_come_5,
  CASE
    WHEN COUNT(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_6
        WHEN NOT incidence_6 + earlier_6 IS NULL
        THEN GREATEST(incidence_6 + LEAST(years_ahead, 5) * (
          incidence_6 - earlier_6
        ) / 4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_6
        WHEN NOT incidence_6 + earlier_6 IS NULL
        THEN GREATEST(incidence_6 + LEAST(years_ahead, 5) * (
          incidence_6 - earlier_6
        ) / 4, 0)
      END
    )
  END / 2 AS to_come_6,
  CASE
    WHEN COUNT(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_7
        WHEN NOT incidence_7 + earlier_7 IS NULL
        THEN GREATEST(incidence_7 + LEAST(years_ahead, 5) * (
          incidence_7 - earlier_7
        ) / 4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_7
        WHEN NOT incidence_7 + earlier_7 IS NULL
        THEN GREATEST(incidence_7 + LEAST(years_ahead, 5) * (
          incidence_7 - earlier_7
        ) / 4, 0)
      END
    )
  END / 2 AS to_come_7,
  CASE
    WHEN COUNT(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_8
        WHEN NOT incidence_8 + earlier_8 IS NULL
        THEN GREATEST(incidence_8 + LEAST(years_ahead, 5) * (
          incidence_8 - earlier_8
        ) / 4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN {{ call.sql.forecast }} = 'frozen'
        THEN incidence_8
        WHEN NOT incidence_8 + earlier_8 IS NULL
        THEN GREATEST(incidence_8 + LEAST(years_ahead, 5) * (
          incidence_8 - earlier_8
        ) / 4, 0)
      END
    )
  END / 2 AS to_come_8,
  CASE WHEN last_age < 32 THEN '<<too_young_to_forecast>>' WHEN NOT has_basis THEN '<<no_trend>>' END AS null_finding
FROM tfr__cohort_forecasts__ahead AS ahead
GROUP BY
  stratum,
  cohort,
  last_age,
  has_basis
{%- endmacro %}
{# b77ce662d91f175b #}
{% macro _duckdb_cohort_orders__by_order(call) -%}
SELECT
  sums.stratum,
  sums.cohort,
  numbers.n AS birth_order,
  numbers.n < sums.open_order AND sums.is_complete AS counts_women,
  sums.last_age,
  sums.is_complete,
  sums.so_far_all,
  sums.from_year,
  sums.to_year,
  NULLIF(CONCAT_WS('', sums.findings, future.null_finding), '') AS findings,
  sums.so_far_all + CASE
    WHEN sums.is_complete
    THEN 0
    WHEN future.null_finding IS NULL
    THEN COALESCE(
      future.to_come_1 + future.to_come_2 + future.to_come_3 + future.to_come_4 + future.to_come_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN future.to_come_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN future.to_come_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN future.to_come_8 ELSE 0 END,
      future.to_come_all
    )
  END AS forecast_all,
  CASE numbers.n
    WHEN 1
    THEN sums.so_far_1
    WHEN 2
    THEN sums.so_far_2
    WHEN 3
    THEN sums.so_far_3
    WHEN 4
    THEN sums.so_far_4
    WHEN 5
    THEN sums.so_far_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.so_far_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.so_far_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.so_far_8 ELSE NULL END
  END + CASE
    WHEN sums.is_complete
    THEN 0
    WHEN future.null_finding IS NULL
    THEN CASE numbers.n
      WHEN 1
      THEN future.to_come_1
      WHEN 2
      THEN future.to_come_2
      WHEN 3
      THEN future.to_come_3
      WHEN 4
      THEN future.to_come_4
      WHEN 5
      THEN future.to_come_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN future.to_come_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN future.to_come_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN future.to_come_8 ELSE NULL END
    END
  END AS cfr_forecast,
  CASE WHEN sums.is_complete THEN sums.sd_age_all END AS sd_age_all,
  CASE
    WHEN sums.is_complete
    THEN CASE numbers.n
      WHEN 1
      THEN sums.sd_age_1
      WHEN 2
      THEN sums.sd_age_2
      WHEN 3
      THEN sums.sd_age_3
      WHEN 4
      THEN sums.sd_age_4
      WHEN 5
      THEN sums.sd_age_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.sd_age_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.sd_age_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.sd_age_8 ELSE NULL END
    END
  END AS sd_age,
  CASE WHEN sums.is_complete THEN sums.mean_age_all END AS mean_age_all,
  CASE numbers.n
    WHEN 1
    THEN sums.so_far_1
    WHEN 2
    THEN sums.so_far_2
    WHEN 3
    THEN sums.so_far_3
    WHEN 4
    THEN sums.so_far_4
    WHEN 5
    THEN sums.so_far_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.so_far_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.so_far_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.so_far_8 ELSE NULL END
  END AS cfr_so_far,
  CASE
    WHEN sums.is_complete
    THEN CASE numbers.n
      WHEN 1
      THEN sums.mean_age_1
      WHEN 2
      THEN sums.mean_age_2
      WHEN 3
      THEN sums.mean_age_3
      WHEN 4
      THEN sums.mean_age_4
      WHEN 5
      THEN sums.mean_age_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.mean_age_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.mean_age_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.mean_age_8 ELSE NULL END
    END
  END AS mean_age,
  CASE
    WHEN numbers.n = 1
    THEN 1
    ELSE CASE numbers.n - 1
      WHEN 1
      THEN sums.so_far_1
      WHEN 2
      THEN sums.so_far_2
      WHEN 3
      THEN sums.so_far_3
      WHEN 4
      THEN sums.so_far_4
      WHEN 5
      THEN sums.so_far_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.so_far_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.so_far_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.so_far_8 ELSE NULL END
    END
  END AS reached_before,
  CASE
    WHEN numbers.n + 1 < sums.open_order
    THEN CASE numbers.n + 1
      WHEN 1
      THEN sums.so_far_1
      WHEN 2
      THEN sums.so_far_2
      WHEN 3
      THEN sums.so_far_3
      WHEN 4
      THEN sums.so_far_4
      WHEN 5
      THEN sums.so_far_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.so_far_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.so_far_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.so_far_8 ELSE NULL END
    END
    ELSE 0
  END AS reached_next
FROM tfr__cohort_sums AS sums
LEFT JOIN tfr__cohort_forecasts AS future
  ON sums.stratum = future.stratum AND sums.cohort = future.cohort
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND sums.open_order
{%- endmacro %}
{# d0be9a030aff2087 #}
{% macro _duckdb_cohort_orders__judged(call) -%}
SELECT
  *,
  counts_women AND cfr_so_far <= LEAST(reached_before, 1) + 1e-9 AS is_possible
FROM tfr__cohort_orders__by_order AS by_order
{%- endmacro %}
{# f29bfc5ae9122818 #}
{% macro _duckdb_cohort_test__weighed(call) -%}
SELECT
  squares.stratum,
  squares.year - squares.age AS cohort,
  adjusted.birth_order,
  adjusted.tfr,
  adjusted.tfr_adj,
  CASE
    WHEN adjusted.tfr = 0
    THEN 0
    ELSE CASE adjusted.birth_order
      WHEN 1
      THEN squares.incidence_1
      WHEN 2
      THEN squares.incidence_2
      WHEN 3
      THEN squares.incidence_3
      WHEN 4
      THEN squares.incidence_4
      WHEN 5
      THEN squares.incidence_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN squares.incidence_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN squares.incidence_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN squares.incidence_8 ELSE NULL END
    END / NULLIF(adjusted.tfr, 0)
  END AS year_weight
FROM tfr__cohort_squares AS squares
INNER JOIN tfr__tempo_adjusted AS adjusted
  ON squares.stratum = adjusted.stratum AND squares.year = adjusted.year
WHERE
  squares.age BETWEEN {{ call.sql.test_min_age }} AND {{ call.sql.test_max_age }}
{%- endmacro %}
{# dcb992919b721834 #}
{% macro _duckdb_cohort_test__summed(call) -%}
SELECT
  stratum,
  cohort,
  birth_order,
  CASE WHEN COUNT(year_weight) = COUNT(*) THEN SUM(year_weight) END AS weights,
  CASE WHEN COUNT((
    year_weight * tfr
  )) = COUNT(*) THEN SUM((
    year_weight * tfr
  )) END AS weighted_tfr,
  CASE
    WHEN COUNT(CASE WHEN year_weight = 0 THEN 0 ELSE year_weight * tfr_adj END) = COUNT(*)
    THEN SUM(CASE WHEN year_weight = 0 THEN 0 ELSE year_weight * tfr_adj END)
  END AS weighted_tfr_adj
FROM tfr__cohort_test__weighed AS weighed
GROUP BY
  stratum,
  cohort,
  birth_order
{%- endmacro %}
{# 7f808c747d4c3331 #}
{% macro _duckdb_cohort_test(call) -%}
SELECT
  stratum,
  cohort,
  birth_order,
  CASE WHEN weights = 0 THEN 0 ELSE weighted_tfr / weights END AS tfr_mean,
  CASE WHEN weights = 0 THEN 0 ELSE weighted_tfr_adj / weights END AS tfr_adj_mean
FROM tfr__cohort_test__summed AS summed
{%- endmacro %}
{# dd22b87bd2af8a7b #}
{% macro _duckdb_cohort_orders(call) -%}
SELECT
  judged.stratum,
  judged.cohort,
  judged.birth_order,
  judged.from_year,
  judged.to_year,
  judged.last_age,
  judged.is_complete,
  judged.so_far_all,
  judged.mean_age_all,
  judged.cfr_so_far,
  judged.mean_age,
  judged.sd_age_all,
  judged.sd_age,
  judged.forecast_all,
  judged.cfr_forecast,
  CASE WHEN judged.is_complete THEN judged.cfr_so_far END AS cfr,
  CASE WHEN judged.is_possible AND judged.birth_order = 1 THEN GREATEST(1 - judged.cfr_so_far, 0) END AS childless,
  CASE
    WHEN judged.is_possible AND judged.reached_next <= judged.cfr_so_far + 1e-9
    THEN GREATEST(judged.cfr_so_far - judged.reached_next, 0)
  END AS share,
  CASE WHEN judged.is_possible THEN judged.cfr_so_far / NULLIF(judged.reached_before, 0) END AS progression_ratio,
  CASE WHEN judged.is_complete THEN test.tfr_mean END AS tfr_mean,
  CASE WHEN judged.is_complete THEN test.tfr_adj_mean END AS tfr_adj_mean,
  NULLIF(
    CONCAT_WS(
      '',
      judged.findings,
      CASE
        WHEN judged.counts_women AND (
          NOT judged.is_possible OR judged.reached_next > judged.cfr_so_far + 1e-9
        )
        THEN '<<impossible_parity>>'
      END,
      CASE
        WHEN judged.is_complete AND NOT judged.cfr_so_far IS NULL AND test.tfr_adj_mean IS NULL
        THEN '<<untested_cohort>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__cohort_orders__judged AS judged
LEFT JOIN tfr__cohort_test AS test
  ON judged.stratum = test.stratum AND judged.cohort = test.cohort AND judged.birth_order = test.birth_order
{%- endmacro %}
{# e02d937c8852eac9 #}
{% macro _duckdb_cohort_totals(call) -%}
SELECT
  stratum,
  cohort,
  MIN(from_year) AS from_year,
  MAX(to_year) AS to_year,
  MAX(last_age) AS last_age,
  BOOL_AND(CAST(is_complete AS BOOLEAN)) AS is_complete,
  CASE WHEN BOOL_AND(CAST(is_complete AS BOOLEAN)) THEN MAX(so_far_all) END AS cfr,
  MAX(so_far_all) AS cfr_so_far,
  MAX(mean_age_all) AS mean_age,
  MAX(sd_age_all) AS sd_age,
  MAX(forecast_all) AS cfr_forecast,
  MAX(childless) AS childless,
  CASE WHEN COUNT(tfr_mean) = COUNT(*) THEN SUM(tfr_mean) END AS tfr_mean,
  CASE WHEN COUNT(tfr_adj_mean) = COUNT(*) THEN SUM(tfr_adj_mean) END AS tfr_adj_mean,
  LISTAGG(findings, '') AS findings
FROM tfr__cohort_orders AS cohort_orders
GROUP BY
  stratum,
  cohort
{%- endmacro %}
{# 79ea9eb179afddf8 #}
{% macro _duckdb_compared_sides__numbered(call) -%}
SELECT
  *,
  DENSE_RANK() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS own_number
FROM tfr__compared_strata AS compared_strata
{%- endmacro %}
{# 05c564ce2ddac462 #}
{% macro _duckdb_years_with_rates(call) -%}
SELECT
  stratum,
  year,
  CASE
    WHEN NOT CASE WHEN {{ call.sql.per_order }} OR {{ call.sql.parts }} = 'birth_order' THEN tfr_1 ELSE tfr_all END IS NULL
    THEN TRUE
    WHEN births_all > 0
    THEN FALSE
  END AS has_figures,
  FALSE AS is_due
FROM tfr__conventional AS conventional
{%- endmacro %}
{# 967454590e5d5622 #}
{% macro _duckdb_years_with_tempo__applied(call) -%}
SELECT
  stratum,
  year,
  BOOL_AND(CAST(NOT tfr_adj IS NULL AS BOOLEAN)) AS has_figures,
  BOOL_AND(CAST(NOT tfr IS NULL AND NOT COALESCE(CONTAINS(findings, '<<no_neighbour>>'), FALSE) AS BOOLEAN)) AS is_due
FROM tfr__tempo_adjusted AS tempo_adjusted
GROUP BY
  stratum,
  year
{%- endmacro %}
{# 8f366618f84885dc #}
{% macro _duckdb_cohort_runs__broken_v2(call) -%}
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
{# d214adebb6375f5f #}
{% macro _duckdb_cohort_shares__followed_v2(call) -%}
SELECT
  *,
  FIRST_VALUE(origin) OVER in_run AS run_origin,
  FIRST_VALUE(cohort_size) OVER in_run AS first_size,
  COALESCE(
    SUM(CASE WHEN is_noted AND age BETWEEN 18 AND 40 THEN 1 END) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) > 0 AS has_noted_past,
  FIRST_VALUE(seed_1) OVER in_run + COALESCE(
    SUM((
      duration * incidence_1
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_1,
  FIRST_VALUE(seed_2) OVER in_run + COALESCE(
    SUM((
      duration * incidence_2
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_2,
  FIRST_VALUE(seed_3) OVER in_run + COALESCE(
    SUM((
      duration * incidence_3
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_3,
  FIRST_VALUE(seed_4) OVER in_run + COALESCE(
    SUM((
      duration * incidence_4
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_4,
  FIRST_VALUE(seed_5) OVER in_run + COALESCE(
    SUM((
      duration * incidence_5
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_5,
  FIRST_VALUE(seed_6) OVER in_run + COALESCE(
    SUM((
      duration * incidence_6
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_6,
  FIRST_VALUE(seed_7) OVER in_run + COALESCE(
    SUM((
      duration * incidence_7
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_7,
  FIRST_VALUE(seed_8) OVER in_run + COALESCE(
    SUM((
      duration * incidence_8
    )) OVER (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) - 0 AS followed_8
FROM tfr__cohort_shares__seeded AS seeded
WINDOW in_run AS (PARTITION BY stratum, run, cohort ORDER BY moment ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
{%- endmacro %}
{# 3a041c710b3f1b44 #}
{% macro _duckdb_years_with_figures__applied(call) -%}
SELECT
  stratum,
  year,
  is_supported AS has_figures,
  FALSE AS is_due
FROM tfr__life_support AS life_support
{%- endmacro %}
{# 6d32f7c01708fd69 #}
{% macro _duckdb_compared_sides__usable(call) -%}
SELECT
  numbered.own_number,
  years.year,
  numbers.n AS choice
FROM tfr__compared_sides__numbered AS numbered
INNER JOIN tfr__years_with_figures AS years
  ON numbered.stratum = years.stratum
CROSS JOIN tfr__numbers AS numbers
WHERE
  {{ call.sql.compare }} IS NULL AND numbers.n <= 1
GROUP BY
  numbered.own_number,
  years.year,
  numbers.n
HAVING
  BOOL_AND(CAST(CASE WHEN numbers.n = 0 THEN years.has_figures ELSE years.is_due END AS BOOLEAN))
{%- endmacro %}
{# 6062b3c5eb79bd5d #}
{% macro _duckdb_compared_sides__ends(call) -%}
SELECT
  own_number,
  MIN(year) AS first_usable,
  MAX(year) AS last_usable,
  ROW_NUMBER() OVER (PARTITION BY own_number ORDER BY choice ASC) AS preference
FROM tfr__compared_sides__usable AS usable
GROUP BY
  own_number,
  choice
HAVING
  COALESCE({{ call.sql.from_year }}, MIN(year)) <> COALESCE({{ call.sql.to_year }}, MAX(year))
{%- endmacro %}
{# c1f1461bbb26dd20 #}
{% macro _duckdb_compared_sides__periods_seen(call) -%}
SELECT
  pool,
  MIN(pool) OVER () AS first_pool,
  MAX(pool) OVER () AS last_pool
FROM tfr__compared_periods AS compared_periods
{%- endmacro %}
{# 08ff876e7c22010f #}
{% macro _duckdb_compared_sides__compared_years(call) -%}
SELECT DISTINCT
  CASE
    WHEN {{ call.sql.compare }} IS NULL
    THEN first_pool
    ELSE COALESCE({{ call.sql.from_year }}, {{ call.sql.to_year }}, pool)
  END AS usual_year,
  CASE WHEN {{ call.sql.compare }} IS NULL THEN last_pool END AS last_pool
FROM tfr__compared_sides__periods_seen AS periods_seen
{%- endmacro %}
{# 490ee5eb088b5eb8 #}
{% macro _duckdb_compared_sides__chosen(call) -%}
SELECT
  numbered.*,
  CAST(COALESCE({{ call.sql.from_year }}, ends.first_usable, compared_years.usual_year) AS INT) AS earlier,
  CAST(COALESCE({{ call.sql.to_year }}, ends.last_usable, compared_years.last_pool, compared_years.usual_year) AS INT) AS later
FROM tfr__compared_sides__numbered AS numbered
LEFT JOIN tfr__compared_sides__ends AS ends
  ON numbered.own_number = ends.own_number AND ends.preference = 1
CROSS JOIN tfr__compared_sides__compared_years AS compared_years
{%- endmacro %}
{# 2c17721227c45804 #}
{% macro _duckdb_compared_sides(call) -%}
SELECT
  {% for n in call.strata %}chosen.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(DENSE_RANK() OVER (ORDER BY chosen.own_number ASC, chosen.earlier ASC) AS INT) AS pair,
  chosen.earlier,
  chosen.later,
  2 * numbers.n - 1 AS side,
  chosen.stratum,
  CASE WHEN numbers.n = 0 THEN chosen.earlier ELSE chosen.later END AS year,
  chosen.level
FROM tfr__compared_sides__chosen AS chosen
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
  AND (
    {{ call.sql.compare }} IS NULL
    OR COALESCE(
      chosen.side_level = CAST(CASE WHEN numbers.n = 0 THEN {{ call.sql.from_level }} ELSE {{ call.sql.to_level }} END AS TEXT)
      OR chosen.side_level = CAST(CASE WHEN numbers.n = 0 THEN {{ call.sql.from_level }} ELSE {{ call.sql.to_level }} END AS TEXT) || '.0',
      FALSE
    )
  )
{%- endmacro %}
{# c7e6e0cd6bb15d4f #}
{% macro _duckdb_drawn_sides__applied(call) -%}
SELECT
  CAST(sides.pair + 200000 * draws.draw AS INT) AS pair,
  sides.side,
  CAST(sides.stratum + 200000 * draws.draw AS INT) AS stratum,
  sides.year,
  sides.level
FROM tfr__compared_sides AS sides
CROSS JOIN tfr__draw_numbers AS draws
{%- endmacro %}
{# 4872ce6f5fd7a815 #}
{% macro _duckdb_effects__paired(call) -%}
SELECT
  sides.pair,
  COUNT(DISTINCT CASE WHEN NOT conventional.stratum IS NULL THEN sides.side END) = 2 AS has_both,
  CASE WHEN {{ call.sql.covariate }} IS NULL THEN LISTAGG(conventional.findings, '') END AS findings,
  LEAST(
    COALESCE(SUM(CASE WHEN sides.side = (
      -1
    ) THEN conventional.sample_all END), 0),
    COALESCE(SUM(CASE WHEN sides.side = 1 THEN conventional.sample_all END), 0)
  ) AS sample
FROM tfr__drawn_sides AS sides
LEFT JOIN tfr__conventional AS conventional
  ON sides.stratum = conventional.stratum AND sides.year = conventional.year
GROUP BY
  sides.pair
{%- endmacro %}
{# 121ce94741769d45 #}
{% macro _duckdb_compared_cells__spans(call) -%}
SELECT
  sides.pair,
  sides.side,
  sides.level,
  cells.*,
  cells.has_rate AND cells.is_whole AS is_usable,
  cells.age - cells.age % COALESCE({{ call.sql.ages_per_group }}, 1) AS span_start,
  cells.age + cells.age_width AS span_end
FROM tfr__drawn_sides AS sides
INNER JOIN tfr__period_cells AS cells
  ON sides.stratum = cells.stratum AND sides.year = cells.year
{%- endmacro %}
{# 0b6b7ca0f71cbb52 #}
{% macro _duckdb_compared_cells__reached(call) -%}
SELECT
  *,
  MAX(span_end) OVER (PARTITION BY pair ORDER BY span_start ASC RANGE BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS reach
FROM tfr__compared_cells__spans AS spans
{%- endmacro %}
{# 5abf92380a3902b3 #}
{% macro _duckdb_compared_cells(call) -%}
SELECT
  *,
  MAX(CASE WHEN reach IS NULL OR span_start >= reach THEN span_start END) OVER (PARTITION BY pair ORDER BY span_start ASC) AS group_age
FROM tfr__compared_cells__reached AS reached
{%- endmacro %}
{# 015b9e389d59584b #}
{% macro _duckdb_rate_effects__signed(call) -%}
SELECT
  cells.pair,
  cells.side,
  cells.age,
  cells.span_end,
  cells.open_order,
  CASE WHEN {{ call.sql.parts }} = 'age' THEN cells.group_age END AS group_age,
  numbers.n AS order_number,
  cells.side * cells.age_width * CASE
    WHEN cells.is_usable
    THEN COALESCE(
      CASE
        WHEN cells.exposure > 0
        THEN CAST(CASE
          WHEN numbers.n = 0
          THEN cells.births_all
          ELSE CASE numbers.n
            WHEN 1
            THEN cells.births_1
            WHEN 2
            THEN cells.births_2
            WHEN 3
            THEN cells.births_3
            WHEN 4
            THEN cells.births_4
            WHEN 5
            THEN cells.births_5
            WHEN 6
            THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN cells.births_6 ELSE NULL END
            WHEN 7
            THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN cells.births_7 ELSE NULL END
            WHEN 8
            THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN cells.births_8 ELSE NULL END
          END
        END AS DOUBLE) / cells.exposure
      END,
      0 * CASE
        WHEN numbers.n = 0
        THEN cells.births_all
        ELSE CASE numbers.n
          WHEN 1
          THEN cells.births_1
          WHEN 2
          THEN cells.births_2
          WHEN 3
          THEN cells.births_3
          WHEN 4
          THEN cells.births_4
          WHEN 5
          THEN cells.births_5
          WHEN 6
          THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN cells.births_6 ELSE NULL END
          WHEN 7
          THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN cells.births_7 ELSE NULL END
          WHEN 8
          THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN cells.births_8 ELSE NULL END
        END
      END
    )
  END AS signed_rate
FROM tfr__compared_cells AS cells
CROSS JOIN tfr__numbers AS numbers
WHERE
  CASE
    WHEN {{ call.sql.parts }} = 'age' AND NOT {{ call.sql.per_order }}
    THEN numbers.n = 0
    ELSE numbers.n BETWEEN 1 AND cells.open_order
  END
{%- endmacro %}
{# 71cbea883370b52b #}
{% macro _duckdb_rate_effects(call) -%}
SELECT
  pair,
  COALESCE(group_age, order_number) AS position,
  CASE
    WHEN {{ call.sql.parts }} <> 'age'
    THEN CAST(order_number AS TEXT) || CASE WHEN order_number = (
      MAX(open_order)
    ) THEN '+' ELSE '' END
    WHEN MAX(span_end) = MIN(age) + 1
    THEN CAST(MIN(age) AS TEXT)
    ELSE CAST(MIN(age) AS TEXT) || '-' || CAST(MAX(span_end) - 1 AS TEXT)
  END AS part,
  order_number,
  CAST(NULL AS TEXT) AS level,
  CASE WHEN COUNT(signed_rate) = COUNT(*) THEN SUM(signed_rate) END AS effect,
  CAST(NULL AS TEXT) AS findings
FROM tfr__rate_effects__signed AS signed
GROUP BY
  pair,
  group_age,
  order_number
{%- endmacro %}
{# 9db9676666bd904c #}
{% macro _duckdb_composition_effects__judged(call) -%}
SELECT
  *,
  exposure = 0
  AND COALESCE(births_all, 0) = 0
  AND (
    has_rate OR NOT is_poisson OR SUM(exposure) OVER (PARTITION BY pair, side, stratum) = 0
  ) AS is_empty,
  MAX(span_end) OVER (PARTITION BY pair, group_age) - group_age AS width
FROM tfr__compared_cells AS compared_cells
{%- endmacro %}
{# d2ba4504b75bc11c #}
{% macro _duckdb_composition_effects__by_level(call) -%}
SELECT
  pair,
  group_age,
  width,
  level,
  COALESCE(SUM(CASE WHEN side = (
    -1
  ) THEN exposure END), 0) AS women_a,
  COALESCE(SUM(CASE WHEN side = 1 THEN exposure END), 0) AS women_b,
  CASE
    WHEN COALESCE(SUM(CASE WHEN side = (
      -1
    ) THEN exposure END), 0) > 0
    THEN CAST(COALESCE(SUM(CASE WHEN side = (
      -1
    ) THEN births_all END), 0) AS DOUBLE) / COALESCE(SUM(CASE WHEN side = (
      -1
    ) THEN exposure END), 0)
  END AS own_a,
  CASE
    WHEN COALESCE(SUM(CASE WHEN side = 1 THEN exposure END), 0) > 0
    THEN CAST(COALESCE(SUM(CASE WHEN side = 1 THEN births_all END), 0) AS DOUBLE) / COALESCE(SUM(CASE WHEN side = 1 THEN exposure END), 0)
  END AS own_b,
  BOOL_AND(CAST(is_empty OR is_usable AS BOOLEAN)) AS is_sound,
  BOOL_OR(CAST(side = -1 AND is_whole AND exposure > 0 AS BOOLEAN)) AS is_in_a,
  BOOL_OR(CAST(side = 1 AND is_whole AND exposure > 0 AS BOOLEAN)) AS is_in_b,
  BOOL_OR(CAST(NOT is_poisson AS BOOLEAN)) AS is_sample
FROM tfr__composition_effects__judged AS judged
GROUP BY
  pair,
  group_age,
  width,
  level
{%- endmacro %}
{# aa7cf474bd70b488 #}
{% macro _duckdb_composition_effects__shared(call) -%}
SELECT
  *,
  women_a / NULLIF((
    SUM(women_a) OVER (PARTITION BY pair, group_age)
  ), 0) AS share_a,
  women_b / NULLIF((
    SUM(women_b) OVER (PARTITION BY pair, group_age)
  ), 0) AS share_b,
  BOOL_OR(CAST(is_in_a AS BOOLEAN)) OVER (PARTITION BY pair)
  AND BOOL_OR(CAST(is_in_b AS BOOLEAN)) OVER (PARTITION BY pair) AS has_both
FROM tfr__composition_effects__by_level AS by_level
{%- endmacro %}
{# ec7fd4b46c61e404 #}
{% macro _duckdb_composition_effects__filled(call) -%}
SELECT
  *,
  CASE WHEN share_a IS NULL THEN 0 ELSE COALESCE(own_a, own_b, 0) END AS rate_a,
  CASE WHEN share_b IS NULL THEN 0 ELSE COALESCE(own_b, own_a, 0) END AS rate_b,
  is_sound AND has_both AND NOT (
    is_sample AND (
      share_a IS NULL
    ) <> (
      share_b IS NULL
    )
  ) AS holds
FROM tfr__composition_effects__shared AS shared
{%- endmacro %}
{# 4f03f3dea0627f38 #}
{% macro _duckdb_composition_effects__applied(call) -%}
SELECT
  pair,
  numbers.n AS position,
  CASE WHEN numbers.n = 0 THEN 'composition' ELSE 'rates' END AS part,
  0 AS order_number,
  CASE WHEN {{ call.sql.per_level }} AND numbers.n = 1 THEN level END AS level,
  CASE
    WHEN COUNT(
      (
        width * CASE
          WHEN NOT holds
          THEN NULL
          WHEN numbers.n = 0
          THEN (
            rate_a + rate_b
          ) / 2 * COALESCE(share_b - share_a, 0)
          ELSE COALESCE((
            share_a + share_b
          ) / 2, share_a, share_b, 0) * (
            rate_b - rate_a
          )
        END
      )
    ) = COUNT(*)
    THEN SUM(
      (
        width * CASE
          WHEN NOT holds
          THEN NULL
          WHEN numbers.n = 0
          THEN (
            rate_a + rate_b
          ) / 2 * COALESCE(share_b - share_a, 0)
          ELSE COALESCE((
            share_a + share_b
          ) / 2, share_a, share_b, 0) * (
            rate_b - rate_a
          )
        END
      )
    )
  END AS effect,
  MIN(
    CASE
      WHEN LEAST(share_a, share_b) = 0 AND share_a + share_b > 0
      THEN '<<borrowed_rate>>' || CAST(COALESCE(level, 'NULL') AS TEXT)
    END
  ) AS findings
FROM tfr__composition_effects__filled AS filled
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
{# 7c767462226660f0 #}
{% macro _duckdb_tempo_effects__applied(call) -%}
SELECT
  sides.pair,
  numbers.n AS position,
  CASE WHEN numbers.n = 0 THEN 'quantum' ELSE 'tempo' END AS part,
  CASE WHEN {{ call.sql.per_order }} THEN adjusted.birth_order ELSE 0 END AS order_number,
  CAST(NULL AS TEXT) AS level,
  CASE
    WHEN COUNT((
      sides.side * CASE WHEN numbers.n = 0 THEN adjusted.tfr_adj ELSE adjusted.tfr - adjusted.tfr_adj END
    )) = COUNT(*)
    THEN SUM((
      sides.side * CASE WHEN numbers.n = 0 THEN adjusted.tfr_adj ELSE adjusted.tfr - adjusted.tfr_adj END
    ))
  END AS effect,
  LISTAGG(adjusted.findings, '') AS findings
FROM tfr__drawn_sides AS sides
INNER JOIN tfr__tempo_adjusted AS adjusted
  ON sides.stratum = adjusted.stratum AND sides.year = adjusted.year
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
GROUP BY
  1,
  2,
  3,
  4
{%- endmacro %}
{# a216e2f0e07db447 #}
{% macro _duckdb_mixed_inputs__both_sides(call) -%}
SELECT
  sides.pair,
  life.age,
  ROW_NUMBER() OVER (PARTITION BY sides.pair ORDER BY life.age ASC) AS position,
  MAX(life.open_order) AS open_order,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_1 END), 0) AS from_1,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_2 END), 0) AS from_2,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_3 END), 0) AS from_3,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_4 END), 0) AS from_4,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_5 END), 0) AS from_5,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_6 END), 0) AS from_6,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_7 END), 0) AS from_7,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_8 END), 0) AS from_8,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_1 END), 0) AS to_1,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_2 END), 0) AS to_2,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_3 END), 0) AS to_3,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_4 END), 0) AS to_4,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_5 END), 0) AS to_5,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_6 END), 0) AS to_6,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_7 END), 0) AS to_7,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_8 END), 0) AS to_8
FROM tfr__drawn_sides AS sides
INNER JOIN tfr__life_inputs AS life
  ON sides.stratum = life.stratum AND sides.year = life.year
GROUP BY
  sides.pair,
  life.age
{%- endmacro %}
{# dab27cc5e3afbcf2 #}
{% macro _duckdb_mixed_inputs__applied(call) -%}
SELECT
  pair AS stratum,
  replaced.n AS year,
  directions.n AS part,
  age,
  position,
  open_order,
  CASE WHEN (
    1 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_1 ELSE from_1 END AS intensity_1,
  CASE WHEN (
    2 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_2 ELSE from_2 END AS intensity_2,
  CASE WHEN (
    3 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_3 ELSE from_3 END AS intensity_3,
  CASE WHEN (
    4 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_4 ELSE from_4 END AS intensity_4,
  CASE WHEN (
    5 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_5 ELSE from_5 END AS intensity_5,
  CASE WHEN (
    6 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_6 ELSE from_6 END AS intensity_6,
  CASE WHEN (
    7 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_7 ELSE from_7 END AS intensity_7,
  CASE WHEN (
    8 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_8 ELSE from_8 END AS intensity_8
FROM tfr__mixed_inputs__both_sides AS both_sides
CROSS JOIN tfr__numbers AS replaced
CROSS JOIN tfr__numbers AS directions
WHERE
  replaced.n <= open_order AND directions.n <= 1
{%- endmacro %}
{# bae6f186bf008dbb #}
{% macro _duckdb_linear_table__probabilities_v2(call) -%}
SELECT
  *,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN intensity_1 / (
      1 + intensity_1 / 2
    )
    ELSE 0
  END AS q_1,
  CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN intensity_2 / (
      1 + intensity_2 / 2
    )
    ELSE 0
  END AS q_2,
  CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN intensity_3 / (
      1 + intensity_3 / 2
    )
    ELSE 0
  END AS q_3,
  CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN intensity_4 / (
      1 + intensity_4 / 2
    )
    ELSE 0
  END AS q_4,
  CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN intensity_5 / (
      1 + intensity_5 / 2
    )
    ELSE 0
  END AS q_5,
  CASE
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN intensity_6 / (
      1 + intensity_6 / 2
    )
    ELSE 0
  END AS q_6,
  CASE
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN intensity_7 / (
      1 + intensity_7 / 2
    )
    ELSE 0
  END AS q_7,
  CASE
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN intensity_8 / (
      1 + intensity_8 / 2
    )
    ELSE 0
  END AS q_8
FROM tfr__mixed_inputs AS mixed_inputs
{%- endmacro %}
{# 6228e2e1c4a1bccd #}
{% macro _duckdb_parity_effects__replaced(call) -%}
SELECT
  stratum AS pair,
  year AS parity,
  SUM(
    (
      1 - 2 * part
    ) * (
      births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END
    )
  ) / 2 AS half_gap
FROM tfr__linear_table AS linear_table
GROUP BY
  stratum,
  year
{%- endmacro %}
{# e98587c9685f0195 #}
{% macro _duckdb_parity_effects__supported(call) -%}
SELECT
  sides.pair,
  MAX(life.open_order) AS open_order,
  BOOL_AND(CAST(life.is_supported AS BOOLEAN)) AS is_supported,
  LISTAGG(life.findings, '') AS findings
FROM tfr__drawn_sides AS sides
INNER JOIN tfr__life_support AS life
  ON sides.stratum = life.stratum AND sides.year = life.year
GROUP BY
  sides.pair
{%- endmacro %}
{# 427a154d9a0115d1 #}
{% macro _duckdb_parity_effects__applied(call) -%}
SELECT
  supported.pair,
  numbers.n AS position,
  CAST(numbers.n AS TEXT) || CASE WHEN numbers.n = (
    supported.open_order - 1
  ) THEN '+' ELSE '' END AS part,
  0 AS order_number,
  CAST(NULL AS TEXT) AS level,
  CASE WHEN supported.is_supported THEN later_step.half_gap - own_step.half_gap END AS effect,
  supported.findings
FROM tfr__parity_effects__supported AS supported
CROSS JOIN tfr__numbers AS numbers
LEFT JOIN tfr__parity_effects__replaced AS own_step
  ON supported.pair = own_step.pair AND numbers.n = own_step.parity
LEFT JOIN tfr__parity_effects__replaced AS later_step
  ON supported.pair = later_step.pair AND numbers.n + 1 = later_step.parity
WHERE
  numbers.n < supported.open_order
{%- endmacro %}
{# b602767322f53de6 #}
{% macro _duckdb_effects__summed(call) -%}
SELECT
  paired.pair,
  found.position,
  found.part,
  found.order_number,
  found.level,
  found.effect,
  paired.sample,
  paired.has_both AND BOOL_AND(CAST(NOT found.effect IS NULL AS BOOLEAN)) OVER (PARTITION BY paired.pair) AS holds,
  SUM(found.effect) OVER (PARTITION BY paired.pair) AS total,
  NULLIF(CONCAT_WS('', paired.findings, found.findings, CASE WHEN NOT paired.has_both THEN '<<one_side_only>>' END), '') AS findings
FROM tfr__effects__paired AS paired
LEFT JOIN tfr__parity_effects AS found
  ON paired.pair = found.pair
{%- endmacro %}
{# 3743af18c4356c2e #}
{% macro _duckdb_effects(call) -%}
SELECT
  pair,
  position,
  part,
  order_number,
  level,
  CASE WHEN holds THEN effect END AS effect,
  CASE WHEN holds THEN total END AS difference,
  CAST(NULL AS DOUBLE) AS effect_se,
  CAST(NULL AS DOUBLE) AS difference_se,
  sample,
  findings
FROM tfr__effects__summed AS summed
{%- endmacro %}
{# 7b112ff3ceaa1671 #}
{% macro _duckdb_effects_with_errors__marked(call) -%}
SELECT
  *,
  pair % 200000 AS own_pair,
  pair = (
    pair % 200000
  ) AS is_data
FROM tfr__effects AS effects
{%- endmacro %}
{# e46e8bb8c96977e5 #}
{% macro _duckdb_effects_with_errors__summed(call) -%}
SELECT
  own_pair,
  position,
  part,
  order_number,
  level,
  MAX(CASE WHEN is_data THEN effect END) AS effect,
  MAX(CASE WHEN is_data THEN difference END) AS difference,
  STDDEV_SAMP(CASE WHEN NOT is_data THEN effect END) AS effect_se,
  STDDEV_SAMP(CASE WHEN NOT is_data THEN difference END) AS difference_se,
  MAX(CASE WHEN is_data THEN findings END) AS findings,
  CASE
    WHEN (
      MAX(CASE WHEN is_data THEN effect END)
    ) IS NULL
    THEN NULL
    WHEN (
      MAX(CASE WHEN is_data THEN sample END)
    ) < 10 - 1e-6
    THEN '<<too_few_for_interval>>'
    WHEN COUNT(CASE WHEN NOT is_data THEN effect END) < 0.95 * {{ call.sql.draws }}
    THEN '<<unsupported_draws>>'
  END AS null_finding
FROM tfr__effects_with_errors__marked AS marked
GROUP BY
  own_pair,
  position,
  part,
  order_number,
  level
HAVING
  BOOL_OR(CAST(is_data AS BOOLEAN))
{%- endmacro %}
{# f8d3627d9bfbba79 #}
{% macro _duckdb_effects_with_errors__applied(call) -%}
SELECT
  own_pair AS pair,
  position,
  part,
  order_number,
  level,
  effect,
  difference,
  CASE WHEN NOT effect IS NULL AND null_finding IS NULL AND effect_se > 1e-12 THEN effect_se END AS effect_se,
  CASE WHEN NOT difference IS NULL AND null_finding IS NULL AND difference_se > 1e-12 THEN difference_se END AS difference_se,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      COALESCE(null_finding, CASE WHEN NOT effect IS NULL AND effect_se <= 1e-12 THEN '<<same_in_every_draw>>' END)
    ),
    ''
  ) AS findings
FROM tfr__effects_with_errors__summed AS summed
{%- endmacro %}
{# 63eddd8887c0a226 #}
{% macro _duckdb_father_figures(call) -%}
SELECT
  stratum,
  year,
  CASE
    WHEN COUNT((
      CAST(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END AS DOUBLE) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END AS DOUBLE) * age_width
    ))
  END AS tfr,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            (
              middle_age - 0.5
            ) + CAST(1 AS DOUBLE) / 2 - 30
          ) * (
            CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END * age_width
          ) * 1
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            (
              middle_age - 0.5
            ) + CAST(1 AS DOUBLE) / 2 - 30
          ) * (
            CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END * age_width
          ) * 1
        )
      )
    END / NULLIF(
      (
        SUM(CAST((
          CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END * age_width
        ) AS DOUBLE) * 1)
      ),
      0
    )
  ) AS mean_age
FROM tfr__father_cells AS father_cells
GROUP BY
  stratum,
  year
{%- endmacro %}
{# b0023f97106a0716 #}
{% macro _duckdb_hazards_by_order__by_order(call) -%}
SELECT
  hazards.stratum,
  hazards.year,
  hazards.part,
  hazards.age,
  numbers.n AS birth_order,
  numbers.n < hazards.open_order AS has_hazards,
  hazards.has_rate,
  hazards.has_rate AND (
    hazards.is_known OR (
      hazards.age > 44 AND hazards.age_width = 1
    )
  ) AS has_risk,
  CASE numbers.n
    WHEN 1
    THEN hazards.incidence_1
    WHEN 2
    THEN hazards.incidence_2
    WHEN 3
    THEN hazards.incidence_3
    WHEN 4
    THEN hazards.incidence_4
    WHEN 5
    THEN hazards.incidence_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.incidence_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.incidence_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.incidence_8 ELSE NULL END
  END / hazards.age_width AS rate,
  CASE
    WHEN {{ call.sql.implicit }} AND hazards.has_rate
    THEN CASE numbers.n
      WHEN 1
      THEN hazards.incidence_1
      WHEN 2
      THEN hazards.incidence_2
      WHEN 3
      THEN hazards.incidence_3
      WHEN 4
      THEN hazards.incidence_4
      WHEN 5
      THEN hazards.incidence_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.incidence_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.incidence_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.incidence_8 ELSE NULL END
    END
  END AS incidence,
  CASE numbers.n
    WHEN 1
    THEN hazards.share_below_1
    WHEN 2
    THEN hazards.share_below_2
    WHEN 3
    THEN hazards.share_below_3
    WHEN 4
    THEN hazards.share_below_4
    WHEN 5
    THEN hazards.share_below_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.share_below_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.share_below_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.share_below_8 ELSE NULL END
  END AS share_below,
  CASE numbers.n
    WHEN 1
    THEN hazards.share_at_1
    WHEN 2
    THEN hazards.share_at_2
    WHEN 3
    THEN hazards.share_at_3
    WHEN 4
    THEN hazards.share_at_4
    WHEN 5
    THEN hazards.share_at_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.share_at_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.share_at_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.share_at_8 ELSE NULL END
  END AS share_at,
  CASE numbers.n
    WHEN 1
    THEN hazards.hazard_n_1
    WHEN 2
    THEN hazards.hazard_n_2
    WHEN 3
    THEN hazards.hazard_n_3
    WHEN 4
    THEN hazards.hazard_n_4
    WHEN 5
    THEN hazards.hazard_n_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.hazard_n_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.hazard_n_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.hazard_n_8 ELSE NULL END
  END AS hazard_n,
  CASE numbers.n
    WHEN 1
    THEN hazards.hazard_r_1
    WHEN 2
    THEN hazards.hazard_r_2
    WHEN 3
    THEN hazards.hazard_r_3
    WHEN 4
    THEN hazards.hazard_r_4
    WHEN 5
    THEN hazards.hazard_r_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.hazard_r_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.hazard_r_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.hazard_r_8 ELSE NULL END
  END AS hazard_r,
  CASE numbers.n
    WHEN 1
    THEN hazards.intensity_1
    WHEN 2
    THEN hazards.intensity_2
    WHEN 3
    THEN hazards.intensity_3
    WHEN 4
    THEN hazards.intensity_4
    WHEN 5
    THEN hazards.intensity_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.intensity_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.intensity_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.intensity_8 ELSE NULL END
  END AS intensity,
  CASE
    WHEN hazards.is_assumed
    THEN '<<assumed_history>>'
    WHEN hazards.is_known OR NOT hazards.has_rate
    THEN NULL
    WHEN hazards.age_width > 1
    THEN '<<grouped_hazards>>'
    WHEN hazards.age > 44
    THEN '<<old_age_of_unknown_parity>>'
    ELSE '<<age_of_unknown_parity>>'
  END AS findings
FROM tfr__hazards AS hazards
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND hazards.open_order
{%- endmacro %}
{# 4c61baeb98f21a8a #}
{% macro _duckdb_hazards_by_order__implied(call) -%}
SELECT
  *,
  CASE
    WHEN {{ call.sql.implicit }}
    AND has_hazards
    AND (
      SUM(CASE WHEN incidence IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN SUM(incidence) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  END AS cumulated
FROM tfr__hazards_by_order__by_order AS by_order
{%- endmacro %}
{# 0368c45dfdbbc408 #}
{% macro _duckdb_hazards_by_order(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  birth_order,
  CASE WHEN has_rate THEN rate END AS rate,
  CASE WHEN has_rate THEN share_below END AS share_below,
  CASE WHEN has_rate THEN share_at END AS share_at,
  CASE WHEN has_risk AND has_hazards THEN hazard_n END AS hazard_n,
  CASE WHEN has_risk AND has_hazards THEN hazard_r END AS hazard_r,
  CASE WHEN has_risk THEN intensity END AS intensity,
  CASE
    WHEN (
      SUM(CASE WHEN CASE WHEN has_risk AND has_hazards THEN hazard_n END + age IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN CASE
      WHEN (
        SUM((
          LN(GREATEST(1 - CAST(CASE WHEN has_risk AND has_hazards THEN hazard_n END AS DOUBLE), 1e-300))
        )) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
      ) < -600
      THEN 0
      ELSE EXP(
        GREATEST(
          (
            SUM((
              LN(GREATEST(1 - CAST(CASE WHEN has_risk AND has_hazards THEN hazard_n END AS DOUBLE), 1e-300))
            )) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
          ),
          -600
        )
      )
    END
  END AS survival,
  CASE
    WHEN cumulated <= 1
    THEN CASE
      WHEN (
        1 - cumulated + incidence
      ) <= 1e-12
      THEN 0 * incidence
      WHEN incidence >= (
        1 - cumulated + incidence
      )
      THEN 1
      ELSE CAST(incidence AS DOUBLE) / (
        1 - cumulated + incidence
      )
    END
  END AS hazard_implicit,
  NULLIF(CONCAT_WS('', findings, CASE WHEN cumulated > 1 THEN '<<no_implicit_hazard>>' END), '') AS findings
FROM tfr__hazards_by_order__implied AS implied
{%- endmacro %}
{# aee68c5aa84f95b5 #}
{% macro _duckdb_unrolled_cells__applied(call) -%}
SELECT
  *
FROM tfr__cells AS cells
WHERE
  pool = year - {{ call.sql.pool_years }} + 1
{%- endmacro %}
{# 57e72901bb3181ca #}
{% macro _duckdb_split_cells__rated(call) -%}
SELECT
  *,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE) / exposure END, 0 * births_1) AS rate_1,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE) / exposure END, 0 * births_2) AS rate_2,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE) / exposure END, 0 * births_3) AS rate_3,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE) / exposure END, 0 * births_4) AS rate_4,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE) / exposure END, 0 * births_5) AS rate_5,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE) / exposure END, 0 * births_6) AS rate_6,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE) / exposure END, 0 * births_7) AS rate_7,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE) / exposure END, 0 * births_8) AS rate_8,
  has_single_ages
  OR (
    MAX(age_width) OVER one_period <= 6
    AND SUM(age_width) OVER one_period = MAX(age + age_width) OVER one_period - MIN(age) OVER one_period
  ) AS can_split
FROM tfr__unrolled_cells AS unrolled_cells
WHERE
  NOT age IS NULL
WINDOW one_period AS (PARTITION BY stratum, year, part)
{%- endmacro %}
{# e4593ae6ff9474ef #}
{% macro _duckdb_split_cells__sloped(call) -%}
SELECT
  *,
  CASE WHEN can_split AND NOT has_single_ages THEN age_width ELSE 1 END AS pieces,
  CASE
    WHEN (
      LAG(rate_1) OVER by_age
    ) + rate_1 IS NULL
    THEN 0
    ELSE LEAST(
      (
        age_width * (
          LAG(rate_1) OVER by_age
        ) + (
          LAG(age_width) OVER by_age
        ) * rate_1
      ) / (
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ),
      3 * (
        LAG(rate_1) OVER by_age
      ),
      3 * rate_1
    )
  END AS before_1,
  CASE
    WHEN (
      LAG(rate_2) OVER by_age
    ) + rate_2 IS NULL
    THEN 0
    ELSE LEAST(
      (
        age_width * (
          LAG(rate_2) OVER by_age
        ) + (
          LAG(age_width) OVER by_age
        ) * rate_2
      ) / (
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ),
      3 * (
        LAG(rate_2) OVER by_age
      ),
      3 * rate_2
    )
  END AS before_2,
  CASE
    WHEN (
      LAG(rate_3) OVER by_age
    ) + rate_3 IS NULL
    THEN 0
    ELSE LEAST(
      (
        age_width * (
          LAG(rate_3) OVER by_age
        ) + (
          LAG(age_width) OVER by_age
        ) * rate_3
      ) / (
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ),
      3 * (
        LAG(rate_3) OVER by_age
      ),
      3 * rate_3
    )
  END AS before_3,
  CASE
    WHEN (
      LAG(rate_4) OVER by_age
    ) + rate_4 IS NULL
    THEN 0
    ELSE LEAST(
      (
        age_width * (
          LAG(rate_4) OVER by_age
        ) + (
          LAG(age_width) OVER by_age
        ) * rate_4
      ) / (
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ),
      3 * (
        LAG(rate_4) OVER by_age
      ),
      3 * rate_4
    )
  END AS before_4,
  CASE
    WHEN (
      LAG(rate_5) OVER by_age
    ) + rate_5 IS NULL
    THEN 0
    ELSE LEAST(
      (
        age_width * (
          LAG(rate_5) OVER by_age
        ) + (
          LAG(age_width) OVER by_age
        ) * rate_5
      ) / (
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ),
      3 * (
        LAG(rate_5) OVER by_age
      ),
      3 * rate_5
    )
  END AS before_5,
  CASE
    WHEN (
      LAG(rate_6) OVER by_age
    ) + rate_6 IS NULL
    THEN 0
    ELSE LEAST(
      (
        age_width * (
          LAG(rate_6) OVER by_age
        ) + (
          LAG(age_width) OVER by_age
        ) * rate_6
      ) / (
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ),
      3 * (
        LAG(rate_6) OVER by_age
      ),
      3 * rate_6
    )
  END AS before_6,
  CASE
    WHEN (
      LAG(rate_7) OVER by_age
    ) + rate_7 IS NULL
    THEN 0
    ELSE LEAST(
      (
        age_width * (
          LAG(rate_7) OVER by_age
        ) + (
          LAG(age_width) OVER by_age
        ) * rate_7
      ) / (
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ),
      3 * (
        LAG(rate_7) OVER by_age
      ),
      3 * rate_7
    )
  END AS before_7,
  CASE
    WHEN (
      LAG(rate_8) OVER by_age
    ) + rate_8 IS NULL
    THEN 0
    ELSE LEAST(
      (
        age_width * (
          LAG(rate_8) OVER by_age
        ) + (
          LAG(age_width) OVER by_age
        ) * rate_8
      ) / (
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ),
      3 * (
        LAG(rate_8) OVER by_age
      ),
      3 * rate_8
    )
  END AS before_8,
  CASE
    WHEN rate_1 + (
      LEAD(rate_1) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      (
        (
          LEAD(age_width) OVER by_age
        ) * rate_1 + age_width * (
          LEAD(rate_1) OVER by_age
        )
      ) / (
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ),
      3 * rate_1,
      3 * (
        LEAD(rate_1) OVER by_age
      )
    )
  END AS after_1,
  CASE
    WHEN rate_2 + (
      LEAD(rate_2) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      (
        (
          LEAD(age_width) OVER by_age
        ) * rate_2 + age_width * (
          LEAD(rate_2) OVER by_age
        )
      ) / (
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ),
      3 * rate_2,
      3 * (
        LEAD(rate_2) OVER by_age
      )
    )
  END AS after_2,
  CASE
    WHEN rate_3 + (
      LEAD(rate_3) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      (
        (
          LEAD(age_width) OVER by_age
        ) * rate_3 + age_width * (
          LEAD(rate_3) OVER by_age
        )
      ) / (
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ),
      3 * rate_3,
      3 * (
        LEAD(rate_3) OVER by_age
      )
    )
  END AS after_3,
  CASE
    WHEN rate_4 + (
      LEAD(rate_4) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      (
        (
          LEAD(age_width) OVER by_age
        ) * rate_4 + age_width * (
          LEAD(rate_4) OVER by_age
        )
      ) / (
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ),
      3 * rate_4,
      3 * (
        LEAD(rate_4) OVER by_age
      )
    )
  END AS after_4,
  CASE
    WHEN rate_5 + (
      LEAD(rate_5) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      (
        (
          LEAD(age_width) OVER by_age
        ) * rate_5 + age_width * (
          LEAD(rate_5) OVER by_age
        )
      ) / (
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ),
      3 * rate_5,
      3 * (
        LEAD(rate_5) OVER by_age
      )
    )
  END AS after_5,
  CASE
    WHEN rate_6 + (
      LEAD(rate_6) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      (
        (
          LEAD(age_width) OVER by_age
        ) * rate_6 + age_width * (
          LEAD(rate_6) OVER by_age
        )
      ) / (
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ),
      3 * rate_6,
      3 * (
        LEAD(rate_6) OVER by_age
      )
    )
  END AS after_6,
  CASE
    WHEN rate_7 + (
      LEAD(rate_7) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      (
        (
          LEAD(age_width) OVER by_age
        ) * rate_7 + age_width * (
          LEAD(rate_7) OVER by_age
        )
      ) / (
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ),
      3 * rate_7,
      3 * (
        LEAD(rate_7) OVER by_age
      )
    )
  END AS after_7,
  CASE
    WHEN rate_8 + (
      LEAD(rate_8) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      (
        (
          LEAD(age_width) OVER by_age
        ) * rate_8 + age_width * (
          LEAD(rate_8) OVER by_age
        )
      ) / (
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ),
      3 * rate_8,
      3 * (
        LEAD(rate_8) OVER by_age
      )
    )
  END AS after_8
FROM tfr__split_cells__rated AS rated
WINDOW by_age AS (PARTITION BY stratum, year, part ORDER BY age ASC)
{%- endmacro %}
{# 9252ad81d5c9ff97 #}
{% macro _duckdb_split_cells__cut(call) -%}
SELECT
  sloped.*,
  sloped.age + numbers.n AS single_age,
  CAST(numbers.n AS DOUBLE) / sloped.pieces AS s0,
  CAST(numbers.n + 1 AS DOUBLE) / sloped.pieces AS s1
FROM tfr__split_cells__sloped AS sloped
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n < sloped.pieces
{%- endmacro %}
{# 702201eb625aa218 #}
{% macro _duckdb_split_cells__shaped(call) -%}
SELECT
  cut.*,
  given.counted_from,
  given.counted_1 AS grouped_1,
  given.counted_2 AS grouped_2,
  given.counted_3 AS grouped_3,
  given.counted_4 AS grouped_4,
  given.counted_5 AS grouped_5,
  given.counted_6 AS grouped_6,
  given.counted_7 AS grouped_7,
  given.counted_8 AS grouped_8,
  cut.pieces = 1 OR NOT given.women IS NULL AS has_own_women,
  cut.exposure * COALESCE(
    given.women / NULLIF((
      SUM(given.women) OVER (PARTITION BY cut.stratum, cut.year, cut.part, cut.age)
    ), 0),
    1 / CAST(cut.pieces AS DOUBLE)
  ) AS women,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_1 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_1 * (
              1 - cut.s1
            ) - cut.after_1 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_1 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_1 * (
              1 - cut.s0
            ) - cut.after_1 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_1 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_1 * (
            1 - cut.s1
          ) - cut.after_1 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_1 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_1 * (
            1 - cut.s0
          ) - cut.after_1 * cut.s0
        )
      )
    )
  END AS shape_1,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_2 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_2 * (
              1 - cut.s1
            ) - cut.after_2 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_2 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_2 * (
              1 - cut.s0
            ) - cut.after_2 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_2 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_2 * (
            1 - cut.s1
          ) - cut.after_2 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_2 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_2 * (
            1 - cut.s0
          ) - cut.after_2 * cut.s0
        )
      )
    )
  END AS shape_2,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_3 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_3 * (
              1 - cut.s1
            ) - cut.after_3 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_3 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_3 * (
              1 - cut.s0
            ) - cut.after_3 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_3 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_3 * (
            1 - cut.s1
          ) - cut.after_3 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_3 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_3 * (
            1 - cut.s0
          ) - cut.after_3 * cut.s0
        )
      )
    )
  END AS shape_3,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_4 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_4 * (
              1 - cut.s1
            ) - cut.after_4 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_4 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_4 * (
              1 - cut.s0
            ) - cut.after_4 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_4 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_4 * (
            1 - cut.s1
          ) - cut.after_4 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_4 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_4 * (
            1 - cut.s0
          ) - cut.after_4 * cut.s0
        )
      )
    )
  END AS shape_4,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_5 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_5 * (
              1 - cut.s1
            ) - cut.after_5 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_5 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_5 * (
              1 - cut.s0
            ) - cut.after_5 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_5 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_5 * (
            1 - cut.s1
          ) - cut.after_5 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_5 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_5 * (
            1 - cut.s0
          ) - cut.after_5 * cut.s0
        )
      )
    )
  END AS shape_5,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_6 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_6 * (
              1 - cut.s1
            ) - cut.after_6 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_6 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_6 * (
              1 - cut.s0
            ) - cut.after_6 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_6 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_6 * (
            1 - cut.s1
          ) - cut.after_6 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_6 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_6 * (
            1 - cut.s0
          ) - cut.after_6 * cut.s0
        )
      )
    )
  END AS shape_6,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_7 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_7 * (
              1 - cut.s1
            ) - cut.after_7 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_7 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_7 * (
              1 - cut.s0
            ) - cut.after_7 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_7 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_7 * (
            1 - cut.s1
          ) - cut.after_7 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_7 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_7 * (
            1 - cut.s0
          ) - cut.after_7 * cut.s0
        )
      )
    )
  END AS shape_7,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_8 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_8 * (
              1 - cut.s1
            ) - cut.after_8 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_8 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_8 * (
              1 - cut.s0
            ) - cut.after_8 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_8 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_8 * (
            1 - cut.s1
          ) - cut.after_8 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_8 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_8 * (
            1 - cut.s0
          ) - cut.after_8 * cut.s0
        )
      )
    )
  END AS shape_8
FROM tfr__split_cells__cut AS cut
LEFT JOIN tfr__women_by_single_age AS given
  ON cut.stratum = given.stratum AND cut.year = given.year AND cut.single_age = given.age
{%- endmacro %}
{# 3ca8876c06b97e82 #}
{% macro _duckdb_split_cells__scaled(call) -%}
SELECT
  *,
  births_1 * COALESCE((
    shape_1 * women
  ) / NULLIF((
    SUM(shape_1 * women) OVER (PARTITION BY stratum, year, part, age)
  ), 0), 0) AS split_1,
  births_2 * COALESCE((
    shape_2 * women
  ) / NULLIF((
    SUM(shape_2 * women) OVER (PARTITION BY stratum, year, part, age)
  ), 0), 0) AS split_2,
  births_3 * COALESCE((
    shape_3 * women
  ) / NULLIF((
    SUM(shape_3 * women) OVER (PARTITION BY stratum, year, part, age)
  ), 0), 0) AS split_3,
  births_4 * COALESCE((
    shape_4 * women
  ) / NULLIF((
    SUM(shape_4 * women) OVER (PARTITION BY stratum, year, part, age)
  ), 0), 0) AS split_4,
  births_5 * COALESCE((
    shape_5 * women
  ) / NULLIF((
    SUM(shape_5 * women) OVER (PARTITION BY stratum, year, part, age)
  ), 0), 0) AS split_5,
  births_6 * COALESCE((
    shape_6 * women
  ) / NULLIF((
    SUM(shape_6 * women) OVER (PARTITION BY stratum, year, part, age)
  ), 0), 0) AS split_6,
  births_7 * COALESCE((
    shape_7 * women
  ) / NULLIF((
    SUM(shape_7 * women) OVER (PARTITION BY stratum, year, part, age)
  ), 0), 0) AS split_7,
  births_8 * COALESCE((
    shape_8 * women
  ) / NULLIF((
    SUM(shape_8 * women) OVER (PARTITION BY stratum, year, part, age)
  ), 0), 0) AS split_8
FROM tfr__split_cells__shaped AS shaped
{%- endmacro %}
{# 04ca21e27a6429e5 #}
{% macro _duckdb_split_cells__cumulated(call) -%}
SELECT
  *,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_1 AS DOUBLE) / women END, 0 * split_1)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - COALESCE(CASE WHEN women > 0 THEN CAST(split_1 AS DOUBLE) / women END, 0 * split_1) / 2 AS reached_1,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_2 AS DOUBLE) / women END, 0 * split_2)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - COALESCE(CASE WHEN women > 0 THEN CAST(split_2 AS DOUBLE) / women END, 0 * split_2) / 2 AS reached_2,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_3 AS DOUBLE) / women END, 0 * split_3)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - COALESCE(CASE WHEN women > 0 THEN CAST(split_3 AS DOUBLE) / women END, 0 * split_3) / 2 AS reached_3,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_4 AS DOUBLE) / women END, 0 * split_4)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - COALESCE(CASE WHEN women > 0 THEN CAST(split_4 AS DOUBLE) / women END, 0 * split_4) / 2 AS reached_4,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_5 AS DOUBLE) / women END, 0 * split_5)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - COALESCE(CASE WHEN women > 0 THEN CAST(split_5 AS DOUBLE) / women END, 0 * split_5) / 2 AS reached_5,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_6 AS DOUBLE) / women END, 0 * split_6)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - COALESCE(CASE WHEN women > 0 THEN CAST(split_6 AS DOUBLE) / women END, 0 * split_6) / 2 AS reached_6,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_7 AS DOUBLE) / women END, 0 * split_7)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - COALESCE(CASE WHEN women > 0 THEN CAST(split_7 AS DOUBLE) / women END, 0 * split_7) / 2 AS reached_7,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_8 AS DOUBLE) / women END, 0 * split_8)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - COALESCE(CASE WHEN women > 0 THEN CAST(split_8 AS DOUBLE) / women END, 0 * split_8) / 2 AS reached_8
FROM tfr__split_cells__scaled AS scaled
{%- endmacro %}
{# 111537fdedd59c17 #}
{% macro _duckdb_split_cells__shared_out(call) -%}
SELECT
  *,
  grouped_1 * COALESCE((
    reached_1 * SUM(women) OVER one_group
  ) / NULLIF((
    SUM(reached_1 * women) OVER one_group
  ), 0), 1) AS share_1,
  grouped_2 * COALESCE((
    reached_2 * SUM(women) OVER one_group
  ) / NULLIF((
    SUM(reached_2 * women) OVER one_group
  ), 0), 1) AS share_2,
  grouped_3 * COALESCE((
    reached_3 * SUM(women) OVER one_group
  ) / NULLIF((
    SUM(reached_3 * women) OVER one_group
  ), 0), 1) AS share_3,
  grouped_4 * COALESCE((
    reached_4 * SUM(women) OVER one_group
  ) / NULLIF((
    SUM(reached_4 * women) OVER one_group
  ), 0), 1) AS share_4,
  grouped_5 * COALESCE((
    reached_5 * SUM(women) OVER one_group
  ) / NULLIF((
    SUM(reached_5 * women) OVER one_group
  ), 0), 1) AS share_5,
  grouped_6 * COALESCE((
    reached_6 * SUM(women) OVER one_group
  ) / NULLIF((
    SUM(reached_6 * women) OVER one_group
  ), 0), 1) AS share_6,
  grouped_7 * COALESCE((
    reached_7 * SUM(women) OVER one_group
  ) / NULLIF((
    SUM(reached_7 * women) OVER one_group
  ), 0), 1) AS share_7,
  grouped_8 * COALESCE((
    reached_8 * SUM(women) OVER one_group
  ) / NULLIF((
    SUM(reached_8 * women) OVER one_group
  ), 0), 1) AS share_8
FROM tfr__split_cells__cumulated AS cumulated
WINDOW one_group AS (PARTITION BY stratum, year, part, counted_from)
{%- endmacro %}
{# 88432f2e9d9820a3 #}
{% macro _duckdb_split_cells__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  single_age AS age,
  age_width // pieces AS age_width,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC) AS position,
  pool,
  duration,
  open_order,
  has_rate,
  is_noted,
  can_split AS has_single_ages,
  women AS exposure,
  CASE WHEN has_own_women AND NOT cohort_size IS NULL THEN women / duration / (
    age_width // pieces
  ) END AS cohort_size,
  split_1 AS births_1,
  split_2 AS births_2,
  split_3 AS births_3,
  split_4 AS births_4,
  split_5 AS births_5,
  split_6 AS births_6,
  split_7 AS births_7,
  split_8 AS births_8,
  CASE
    WHEN NOT share_1 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        CASE WHEN FALSE THEN share_2 END,
        CASE WHEN FALSE THEN share_3 END,
        CASE WHEN FALSE THEN share_4 END,
        CASE WHEN FALSE THEN share_5 END,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_1,
  CASE
    WHEN NOT share_2 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        share_2,
        CASE WHEN FALSE THEN share_3 END,
        CASE WHEN FALSE THEN share_4 END,
        CASE WHEN FALSE THEN share_5 END,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_2,
  CASE
    WHEN NOT share_3 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        share_2,
        share_3,
        CASE WHEN FALSE THEN share_4 END,
        CASE WHEN FALSE THEN share_5 END,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_3,
  CASE
    WHEN NOT share_4 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        share_2,
        share_3,
        share_4,
        CASE WHEN FALSE THEN share_5 END,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_4,
  CASE
    WHEN NOT share_5 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        share_2,
        share_3,
        share_4,
        share_5,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_5,
  CASE
    WHEN NOT share_6 IS NULL
    THEN LEAST(
      1,
      LEAST(share_1, share_2, share_3, share_4, share_5, share_6, CASE WHEN FALSE THEN share_7 END, CASE WHEN FALSE THEN share_8 END)
    )
  END AS counted_6,
  CASE
    WHEN NOT share_7 IS NULL
    THEN LEAST(1, LEAST(share_1, share_2, share_3, share_4, share_5, share_6, share_7, CASE WHEN FALSE THEN share_8 END))
  END AS counted_7,
  CASE
    WHEN NOT share_8 IS NULL
    THEN LEAST(1, LEAST(share_1, share_2, share_3, share_4, share_5, share_6, share_7, share_8))
  END AS counted_8
FROM tfr__split_cells__shared_out AS shared_out
{%- endmacro %}
{# 5e80826827254870 #}
{% macro _duckdb_cohort_seeds__rated_v2(call) -%}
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
  is_noted,
  exposure,
  cohort_size,
  has_rate AND NOT births_1 IS NULL AS has_rate,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE) / exposure END, 0 * births_1)
  END AS incidence_1,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE) / exposure END, 0 * births_2)
  END AS incidence_2,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE) / exposure END, 0 * births_3)
  END AS incidence_3,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE) / exposure END, 0 * births_4)
  END AS incidence_4,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE) / exposure END, 0 * births_5)
  END AS incidence_5,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE) / exposure END, 0 * births_6)
  END AS incidence_6,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE) / exposure END, 0 * births_7)
  END AS incidence_7,
  age_width * CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE) / exposure END, 0 * births_8)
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
{# 8c91072692b31f83 #}
{% macro _duckdb_life_support_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  open_order,
  tfr_suv_n_1,
  tfr_suv_n_2,
  tfr_suv_n_3,
  tfr_suv_n_4,
  tfr_suv_n_5,
  tfr_suv_n_6,
  tfr_suv_n_7,
  tfr_suv_n_8,
  is_assumed,
  has_order_figures AND null_finding IS NULL AS is_supported,
  rate_findings,
  CASE
    WHEN has_order_figures
    THEN COALESCE(
      null_finding,
      NULLIF(
        CONCAT_WS(
          '',
          CASE WHEN sample_all < 1000 - 1e-6 THEN '<<few_for_parity>>' END,
          CASE WHEN first_unknown_age < 50 THEN '<<unknown_parity_from_45>>' END,
          CASE WHEN {{ call.sql.split_ages }} AND NOT has_single_ages THEN '<<split_ages>>' END,
          CASE WHEN is_assumed THEN '<<assumed_history>>' END,
          CASE WHEN cohorts_drifted >= 10 THEN '<<cohorts_drifted>>' END,
          CASE WHEN has_noted_past THEN '<<noted_past>>' END
        ),
        ''
      )
    )
  END AS findings
FROM tfr__life_support__judged AS judged
{%- endmacro %}
{# 1b804a883c74bff6 #}
{% macro _duckdb_table_mean_ages__summed(call) -%}
SELECT
  life.stratum,
  life.year,
  life.part,
  life.open_order,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            (
              linear.births_1 + linear.births_2 + linear.births_3 + linear.births_4 + linear.births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN linear.births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN linear.births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN linear.births_8 ELSE 0 END
            ) / ages.age_width
          ) * ages.age_width
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            (
              linear.births_1 + linear.births_2 + linear.births_3 + linear.births_4 + linear.births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN linear.births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN linear.births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN linear.births_8 ELSE 0 END
            ) / ages.age_width
          ) * ages.age_width
        )
      )
    END / NULLIF(
      (
        SUM(
          CAST((
            (
              linear.births_1 + linear.births_2 + linear.births_3 + linear.births_4 + linear.births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN linear.births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN linear.births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN linear.births_8 ELSE 0 END
            ) / ages.age_width
          ) AS DOUBLE) * ages.age_width
        )
      ),
      0
    )
  ) AS mean_age_all,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_1 / ages.age_width
          ) * ages.age_width
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_1 / ages.age_width
          ) * ages.age_width
        )
      )
    END / NULLIF((
      SUM(CAST((
        linear.births_1 / ages.age_width
      ) AS DOUBLE) * ages.age_width)
    ), 0)
  ) AS mean_age_1,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_2 / ages.age_width
          ) * ages.age_width
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_2 / ages.age_width
          ) * ages.age_width
        )
      )
    END / NULLIF((
      SUM(CAST((
        linear.births_2 / ages.age_width
      ) AS DOUBLE) * ages.age_width)
    ), 0)
  ) AS mean_age_2,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_3 / ages.age_width
          ) * ages.age_width
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_3 / ages.age_width
          ) * ages.age_width
        )
      )
    END / NULLIF((
      SUM(CAST((
        linear.births_3 / ages.age_width
      ) AS DOUBLE) * ages.age_width)
    ), 0)
  ) AS mean_age_3,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_4 / ages.age_width
          ) * ages.age_width
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_4 / ages.age_width
          ) * ages.age_width
        )
      )
    END / NULLIF((
      SUM(CAST((
        linear.births_4 / ages.age_width
      ) AS DOUBLE) * ages.age_width)
    ), 0)
  ) AS mean_age_4,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_5 / ages.age_width
          ) * ages.age_width
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_5 / ages.age_width
          ) * ages.age_width
        )
      )
    END / NULLIF((
      SUM(CAST((
        linear.births_5 / ages.age_width
      ) AS DOUBLE) * ages.age_width)
    ), 0)
  ) AS mean_age_5,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_6 / ages.age_width
          ) * ages.age_width
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_6 / ages.age_width
          ) * ages.age_width
        )
      )
    END / NULLIF((
      SUM(CAST((
        linear.births_6 / ages.age_width
      ) AS DOUBLE) * ages.age_width)
    ), 0)
  ) AS mean_age_6,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_7 / ages.age_width
          ) * ages.age_width
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_7 / ages.age_width
          ) * ages.age_width
        )
      )
    END / NULLIF((
      SUM(CAST((
        linear.births_7 / ages.age_width
      ) AS DOUBLE) * ages.age_width)
    ), 0)
  ) AS mean_age_7,
  30 + (
    CASE
      WHEN COUNT(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_8 / ages.age_width
          ) * ages.age_width
        )
      ) = COUNT(*)
      THEN SUM(
        (
          (
            ages.age + CAST(ages.age_width AS DOUBLE) / 2 - 30
          ) * (
            linear.births_8 / ages.age_width
          ) * ages.age_width
        )
      )
    END / NULLIF((
      SUM(CAST((
        linear.births_8 / ages.age_width
      ) AS DOUBLE) * ages.age_width)
    ), 0)
  ) AS mean_age_8
FROM tfr__life_support AS life
INNER JOIN tfr__linear_table AS linear
  ON life.stratum = linear.stratum AND life.year = linear.year AND life.part = linear.part
INNER JOIN tfr__hazards AS ages
  ON linear.stratum = ages.stratum AND linear.year = ages.year AND linear.part = ages.part AND linear.age = ages.age
WHERE
  life.is_supported
GROUP BY
  life.stratum,
  life.year,
  life.part,
  life.open_order
{%- endmacro %}
{# 5bba8bee0a603c82 #}
{% macro _duckdb_table_mean_ages(call) -%}
SELECT
  summed.stratum,
  summed.year,
  summed.part,
  numbers.n AS birth_order,
  CASE numbers.n
    WHEN 1
    THEN summed.mean_age_1
    WHEN 2
    THEN summed.mean_age_2
    WHEN 3
    THEN summed.mean_age_3
    WHEN 4
    THEN summed.mean_age_4
    WHEN 5
    THEN summed.mean_age_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.mean_age_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.mean_age_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.mean_age_8 ELSE NULL END
  END AS patfr_mean_age,
  summed.mean_age_all AS patfr_mean_age_all,
  CAST(NULL AS TEXT) AS findings
FROM tfr__table_mean_ages__summed AS summed
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND summed.open_order
{%- endmacro %}
{# a05adef6f6038e97 #}
{% macro _duckdb_variance_years__rated(call) -%}
SELECT
  stratum,
  year,
  part,
  has_single_ages,
  age + CAST(age_width AS DOUBLE) / 2 - 30 AS years,
  age_width * CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE) / exposure END, 0 * births_1)
  END AS rate_1,
  age_width * CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE) / exposure END, 0 * births_2)
  END AS rate_2,
  age_width * CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE) / exposure END, 0 * births_3)
  END AS rate_3,
  age_width * CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE) / exposure END, 0 * births_4)
  END AS rate_4,
  age_width * CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE) / exposure END, 0 * births_5)
  END AS rate_5,
  age_width * CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE) / exposure END, 0 * births_6)
  END AS rate_6,
  age_width * CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE) / exposure END, 0 * births_7)
  END AS rate_7,
  age_width * CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE) / exposure END, 0 * births_8)
  END AS rate_8
FROM tfr__period_cells AS period_cells
{%- endmacro %}
{# 2daa98115510e1e7 #}
{% macro _duckdb_variance_years__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_AND(CAST(has_single_ages AS BOOLEAN)) AS has_single_ages,
  (
    SUM(rate_1 * years)
  ) / NULLIF((
    SUM(rate_1)
  ), 0) AS first_1,
  (
    SUM(rate_2 * years)
  ) / NULLIF((
    SUM(rate_2)
  ), 0) AS first_2,
  (
    SUM(rate_3 * years)
  ) / NULLIF((
    SUM(rate_3)
  ), 0) AS first_3,
  (
    SUM(rate_4 * years)
  ) / NULLIF((
    SUM(rate_4)
  ), 0) AS first_4,
  (
    SUM(rate_5 * years)
  ) / NULLIF((
    SUM(rate_5)
  ), 0) AS first_5,
  (
    SUM(rate_6 * years)
  ) / NULLIF((
    SUM(rate_6)
  ), 0) AS first_6,
  (
    SUM(rate_7 * years)
  ) / NULLIF((
    SUM(rate_7)
  ), 0) AS first_7,
  (
    SUM(rate_8 * years)
  ) / NULLIF((
    SUM(rate_8)
  ), 0) AS first_8,
  (
    SUM(rate_1 * years * years)
  ) / NULLIF((
    SUM(rate_1)
  ), 0) AS second_1,
  (
    SUM(rate_2 * years * years)
  ) / NULLIF((
    SUM(rate_2)
  ), 0) AS second_2,
  (
    SUM(rate_3 * years * years)
  ) / NULLIF((
    SUM(rate_3)
  ), 0) AS second_3,
  (
    SUM(rate_4 * years * years)
  ) / NULLIF((
    SUM(rate_4)
  ), 0) AS second_4,
  (
    SUM(rate_5 * years * years)
  ) / NULLIF((
    SUM(rate_5)
  ), 0) AS second_5,
  (
    SUM(rate_6 * years * years)
  ) / NULLIF((
    SUM(rate_6)
  ), 0) AS second_6,
  (
    SUM(rate_7 * years * years)
  ) / NULLIF((
    SUM(rate_7)
  ), 0) AS second_7,
  (
    SUM(rate_8 * years * years)
  ) / NULLIF((
    SUM(rate_8)
  ), 0) AS second_8,
  (
    SUM(rate_1 * years * years * years)
  ) / NULLIF((
    SUM(rate_1)
  ), 0) AS third_1,
  (
    SUM(rate_2 * years * years * years)
  ) / NULLIF((
    SUM(rate_2)
  ), 0) AS third_2,
  (
    SUM(rate_3 * years * years * years)
  ) / NULLIF((
    SUM(rate_3)
  ), 0) AS third_3,
  (
    SUM(rate_4 * years * years * years)
  ) / NULLIF((
    SUM(rate_4)
  ), 0) AS third_4,
  (
    SUM(rate_5 * years * years * years)
  ) / NULLIF((
    SUM(rate_5)
  ), 0) AS third_5,
  (
    SUM(rate_6 * years * years * years)
  ) / NULLIF((
    SUM(rate_6)
  ), 0) AS third_6,
  (
    SUM(rate_7 * years * years * years)
  ) / NULLIF((
    SUM(rate_7)
  ), 0) AS third_7,
  (
    SUM(rate_8 * years * years * years)
  ) / NULLIF((
    SUM(rate_8)
  ), 0) AS third_8
FROM tfr__variance_years__rated AS rated
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# fa98f00dc87b6d88 #}
{% macro _duckdb_variance_years__by_order(call) -%}
SELECT
  figures.stratum,
  figures.year,
  figures.part,
  figures.birth_order,
  figures.tfr,
  figures.tfr_all,
  figures.tfr_adj,
  figures.findings,
  summed.has_single_ages,
  summed.has_single_ages AND hidden.year IS NULL AS is_usable,
  CASE figures.birth_order
    WHEN 1
    THEN summed.first_1
    WHEN 2
    THEN summed.first_2
    WHEN 3
    THEN summed.first_3
    WHEN 4
    THEN summed.first_4
    WHEN 5
    THEN summed.first_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.first_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.first_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.first_8 ELSE NULL END
  END AS mean,
  CASE figures.birth_order
    WHEN 1
    THEN summed.second_1
    WHEN 2
    THEN summed.second_2
    WHEN 3
    THEN summed.second_3
    WHEN 4
    THEN summed.second_4
    WHEN 5
    THEN summed.second_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.second_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.second_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.second_8 ELSE NULL END
  END AS squares,
  CASE figures.birth_order
    WHEN 1
    THEN summed.third_1
    WHEN 2
    THEN summed.third_2
    WHEN 3
    THEN summed.third_3
    WHEN 4
    THEN summed.third_4
    WHEN 5
    THEN summed.third_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.third_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.third_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.third_8 ELSE NULL END
  END AS cubes
FROM tfr__order_figures AS figures
INNER JOIN tfr__variance_years__summed AS summed
  ON figures.stratum = summed.stratum AND figures.year = summed.year AND figures.part = summed.part
LEFT JOIN tfr__hidden_periods AS hidden
  ON figures.stratum = hidden.stratum
  AND figures.year = hidden.year
  AND figures.part = hidden.part
  AND (
    hidden.hides_row OR hidden.hidden_bands + hidden.hidden_orders > 0
  )
WHERE
  NOT figures.tfr IS NULL
{%- endmacro %}
{# aae9138e0def5ae0 #}
{% macro _duckdb_variance_years(call) -%}
SELECT
  *,
  squares - mean * mean AS variance,
  cubes - 3 * mean * squares + 2 * mean * mean * mean AS skew
FROM tfr__variance_years__by_order AS by_order
{%- endmacro %}
{# f5892968328c2db1 #}
{% macro _duckdb_smoothed_moments__previous(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  year - GREATEST({{ call.sql.pool_years }}, 1) * ROW_NUMBER() OVER (PARTITION BY stratum, part, birth_order, year % GREATEST({{ call.sql.pool_years }}, 1) ORDER BY year ASC) AS run,
  mean,
  variance,
  skew
FROM tfr__variance_years AS variance_years
WHERE
  is_usable AND variance > 1e-9
{%- endmacro %}
{# 712e0847a269dc18 #}
{% macro _duckdb_smoothed_moments__previous_1(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  COALESCE(
    (
      LAG(mean) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) + 2 * mean + LEAD(mean) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / 4,
    mean
  ) AS mean,
  COALESCE(
    (
      LAG(variance) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) + 2 * variance + LEAD(variance) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / 4,
    variance
  ) AS variance,
  COALESCE(
    (
      LAG(skew) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) + 2 * skew + LEAD(skew) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / 4,
    skew
  ) AS skew
FROM tfr__smoothed_moments__previous AS previous
{%- endmacro %}
{# 2c05b2a6c78ed925 #}
{% macro _duckdb_smoothed_moments__previous_2(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  COALESCE(
    (
      LAG(mean) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) + 2 * mean + LEAD(mean) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / 4,
    mean
  ) AS mean,
  COALESCE(
    (
      LAG(variance) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) + 2 * variance + LEAD(variance) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / 4,
    variance
  ) AS variance,
  COALESCE(
    (
      LAG(skew) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) + 2 * skew + LEAD(skew) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / 4,
    skew
  ) AS skew
FROM tfr__smoothed_moments__previous_1 AS previous
{%- endmacro %}
{# 53b8df1dd33c073c #}
{% macro _duckdb_smoothed_moments(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  COALESCE(
    (
      LAG(mean) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) + 2 * mean + LEAD(mean) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / 4,
    mean
  ) AS mean,
  COALESCE(
    (
      LAG(variance) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) + 2 * variance + LEAD(variance) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / 4,
    variance
  ) AS variance,
  COALESCE(
    (
      LAG(skew) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) + 2 * skew + LEAD(skew) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / 4,
    skew
  ) AS skew
FROM tfr__smoothed_moments__previous_2 AS previous
{%- endmacro %}
{# 5a0180cfcb4f28c5 #}
{% macro _duckdb_variance_steps__previous(call) -%}
SELECT
  *,
  variance AS spread,
  (
    COALESCE(
      LEAD((
        LN(variance)
      )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG((
        LN(variance)
      )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
      LEAD((
        LN(variance)
      ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - (
        LN(variance)
      ),
      (
        LN(variance)
      ) - LAG((
        LN(variance)
      ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
    ) / (
      2 * GREATEST({{ call.sql.pool_years }}, 1)
    )
  ) / 2 AS delta,
  COALESCE(
    LEAD(mean) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG(mean) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
    LEAD(mean, 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - mean,
    mean - LAG(mean, 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
  ) / (
    2 * GREATEST({{ call.sql.pool_years }}, 1)
  ) AS change
FROM tfr__smoothed_moments AS smoothed_moments
{%- endmacro %}
{# acbc2e42b888d1e1 #}
{% macro _duckdb_variance_steps__stepped(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  mean,
  variance,
  skew,
  delta,
  GREATEST(LEAST(change, 0.5), -0.5) AS gamma,
  GREATEST(
    LEAST(
      variance + POWER((
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * spread, 2) + (
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * skew,
      2 * variance
    ),
    variance / 2
  ) AS spread
FROM tfr__variance_steps__previous AS previous
WHERE
  NOT change IS NULL
{%- endmacro %}
{# 4fa3a37e9fdf7778 #}
{% macro _duckdb_variance_steps__previous_2(call) -%}
SELECT
  *,
  COALESCE(
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - (
      mean + delta / (
        1 - gamma
      ) * spread
    ),
    (
      mean + delta / (
        1 - gamma
      ) * spread
    ) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
  ) / (
    2 * GREATEST({{ call.sql.pool_years }}, 1)
  ) AS change
FROM tfr__variance_steps__stepped AS stepped
{%- endmacro %}
{# f47dc2686774ece6 #}
{% macro _duckdb_variance_steps__stepped_3(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  mean,
  variance,
  skew,
  delta,
  GREATEST(LEAST(change, 0.5), -0.5) AS gamma,
  GREATEST(
    LEAST(
      variance + POWER((
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * spread, 2) + (
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * skew,
      2 * variance
    ),
    variance / 2
  ) AS spread
FROM tfr__variance_steps__previous_2 AS previous
WHERE
  NOT change IS NULL
{%- endmacro %}
{# 69fa37bb4162fbfa #}
{% macro _duckdb_variance_steps__previous_4(call) -%}
SELECT
  *,
  COALESCE(
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - (
      mean + delta / (
        1 - gamma
      ) * spread
    ),
    (
      mean + delta / (
        1 - gamma
      ) * spread
    ) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
  ) / (
    2 * GREATEST({{ call.sql.pool_years }}, 1)
  ) AS change
FROM tfr__variance_steps__stepped_3 AS stepped
{%- endmacro %}
{# 0c8f5178a1e17e7d #}
{% macro _duckdb_variance_steps__stepped_5(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  mean,
  variance,
  skew,
  delta,
  GREATEST(LEAST(change, 0.5), -0.5) AS gamma,
  GREATEST(
    LEAST(
      variance + POWER((
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * spread, 2) + (
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * skew,
      2 * variance
    ),
    variance / 2
  ) AS spread
FROM tfr__variance_steps__previous_4 AS previous
WHERE
  NOT change IS NULL
{%- endmacro %}
{# 30b0e5845fbf9e06 #}
{% macro _duckdb_variance_steps__previous_6(call) -%}
SELECT
  *,
  COALESCE(
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - (
      mean + delta / (
        1 - gamma
      ) * spread
    ),
    (
      mean + delta / (
        1 - gamma
      ) * spread
    ) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
  ) / (
    2 * GREATEST({{ call.sql.pool_years }}, 1)
  ) AS change
FROM tfr__variance_steps__stepped_5 AS stepped
{%- endmacro %}
{# 4815cabf101eddfb #}
{% macro _duckdb_variance_steps__stepped_7(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  mean,
  variance,
  skew,
  delta,
  GREATEST(LEAST(change, 0.5), -0.5) AS gamma,
  GREATEST(
    LEAST(
      variance + POWER((
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * spread, 2) + (
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * skew,
      2 * variance
    ),
    variance / 2
  ) AS spread
FROM tfr__variance_steps__previous_6 AS previous
WHERE
  NOT change IS NULL
{%- endmacro %}
{# 200885170ed5b520 #}
{% macro _duckdb_variance_steps__previous_8(call) -%}
SELECT
  *,
  COALESCE(
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - (
      mean + delta / (
        1 - gamma
      ) * spread
    ),
    (
      mean + delta / (
        1 - gamma
      ) * spread
    ) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
  ) / (
    2 * GREATEST({{ call.sql.pool_years }}, 1)
  ) AS change
FROM tfr__variance_steps__stepped_7 AS stepped
{%- endmacro %}
{# 2bb8c938929efba2 #}
{% macro _duckdb_variance_steps__stepped_9(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  mean,
  variance,
  skew,
  delta,
  GREATEST(LEAST(change, 0.5), -0.5) AS gamma,
  GREATEST(
    LEAST(
      variance + POWER((
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * spread, 2) + (
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * skew,
      2 * variance
    ),
    variance / 2
  ) AS spread
FROM tfr__variance_steps__previous_8 AS previous
WHERE
  NOT change IS NULL
{%- endmacro %}
{# 0179036c7b5f5c26 #}
{% macro _duckdb_variance_steps__previous_10(call) -%}
SELECT
  *,
  COALESCE(
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - (
      mean + delta / (
        1 - gamma
      ) * spread
    ),
    (
      mean + delta / (
        1 - gamma
      ) * spread
    ) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
  ) / (
    2 * GREATEST({{ call.sql.pool_years }}, 1)
  ) AS change
FROM tfr__variance_steps__stepped_9 AS stepped
{%- endmacro %}
{# 76029a352e5c020a #}
{% macro _duckdb_variance_steps__stepped_11(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  mean,
  variance,
  skew,
  delta,
  GREATEST(LEAST(change, 0.5), -0.5) AS gamma,
  GREATEST(
    LEAST(
      variance + POWER((
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * spread, 2) + (
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * skew,
      2 * variance
    ),
    variance / 2
  ) AS spread
FROM tfr__variance_steps__previous_10 AS previous
WHERE
  NOT change IS NULL
{%- endmacro %}
{# 80166a09d8c4a591 #}
{% macro _duckdb_variance_steps__previous_12(call) -%}
SELECT
  *,
  COALESCE(
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - (
      mean + delta / (
        1 - gamma
      ) * spread
    ),
    (
      mean + delta / (
        1 - gamma
      ) * spread
    ) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
  ) / (
    2 * GREATEST({{ call.sql.pool_years }}, 1)
  ) AS change
FROM tfr__variance_steps__stepped_11 AS stepped
{%- endmacro %}
{# b8557d771e60a028 #}
{% macro _duckdb_variance_steps__stepped_13(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  mean,
  variance,
  skew,
  delta,
  GREATEST(LEAST(change, 0.5), -0.5) AS gamma,
  GREATEST(
    LEAST(
      variance + POWER((
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * spread, 2) + (
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * skew,
      2 * variance
    ),
    variance / 2
  ) AS spread
FROM tfr__variance_steps__previous_12 AS previous
WHERE
  NOT change IS NULL
{%- endmacro %}
{# 625b7b880ddd619c #}
{% macro _duckdb_variance_steps__previous_14(call) -%}
SELECT
  *,
  COALESCE(
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - (
      mean + delta / (
        1 - gamma
      ) * spread
    ),
    (
      mean + delta / (
        1 - gamma
      ) * spread
    ) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
  ) / (
    2 * GREATEST({{ call.sql.pool_years }}, 1)
  ) AS change
FROM tfr__variance_steps__stepped_13 AS stepped
{%- endmacro %}
{# 5a306b58b4ba98ba #}
{% macro _duckdb_variance_steps__stepped_15(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  run,
  mean,
  variance,
  skew,
  delta,
  GREATEST(LEAST(change, 0.5), -0.5) AS gamma,
  GREATEST(
    LEAST(
      variance + POWER((
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * spread, 2) + (
        delta / (
          1 - GREATEST(LEAST(change, 0.5), -0.5)
        )
      ) * skew,
      2 * variance
    ),
    variance / 2
  ) AS spread
FROM tfr__variance_steps__previous_14 AS previous
WHERE
  NOT change IS NULL
{%- endmacro %}
{# 1fd79e8811815223 #}
{% macro _duckdb_variance_steps(call) -%}
SELECT
  *,
  COALESCE(
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    )) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC),
    LEAD((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC) - (
      mean + delta / (
        1 - gamma
      ) * spread
    ),
    (
      mean + delta / (
        1 - gamma
      ) * spread
    ) - LAG((
      mean + delta / (
        1 - gamma
      ) * spread
    ), 2) OVER (PARTITION BY stratum, part, birth_order, run ORDER BY year ASC)
  ) / (
    2 * GREATEST({{ call.sql.pool_years }}, 1)
  ) AS change
FROM tfr__variance_steps__stepped_15 AS stepped
{%- endmacro %}
{# 11aacc813666f186 #}
{% macro _duckdb_variance_adjusted__measured(call) -%}
SELECT
  *,
  CASE
    WHEN (
      COUNT(change) OVER (
        PARTITION BY stratum, part, birth_order, year % GREATEST({{ call.sql.pool_years }}, 1)
        ORDER BY year ASC
        RANGE BETWEEN CAST(2 * GREATEST({{ call.sql.pool_years }}, 1) AS INT) PRECEDING AND CAST(2 * GREATEST({{ call.sql.pool_years }}, 1) AS INT) FOLLOWING
      )
    ) = 5
    AND ABS(change) < 0.5
    AND ABS(change - gamma) <= 0.01
    AND spread > variance / 2
    AND spread < 2 * variance
    THEN change
  END AS settled
FROM tfr__variance_steps AS variance_steps
{%- endmacro %}
{# 04c0c5acea7dd86b #}
{% macro _duckdb_variance_adjusted__placed(call) -%}
SELECT
  *,
  is_usable
  AND (
    COUNT(NULLIF(is_usable, FALSE)) OVER (
      PARTITION BY stratum, part, birth_order, year % GREATEST({{ call.sql.pool_years }}, 1)
      ORDER BY year ASC
      RANGE BETWEEN CAST(2 * GREATEST({{ call.sql.pool_years }}, 1) AS INT) PRECEDING AND CAST(2 * GREATEST({{ call.sql.pool_years }}, 1) AS INT) FOLLOWING
    )
  ) = 5 AS has_neighbours,
  (
    COUNT(NULLIF(is_usable, FALSE)) OVER (
      PARTITION BY stratum, part, birth_order, year % GREATEST({{ call.sql.pool_years }}, 1)
      ORDER BY year ASC
      RANGE BETWEEN CAST(0 * GREATEST({{ call.sql.pool_years }}, 1) AS INT) PRECEDING AND CAST(3 * GREATEST({{ call.sql.pool_years }}, 1) AS INT) FOLLOWING
    )
  ) < 4 AS is_last
FROM tfr__variance_years AS variance_years
{%- endmacro %}
{# 95ad59fa9229663a #}
{% macro _duckdb_variance_adjusted__judged(call) -%}
SELECT
  placed.*,
  CASE
    WHEN NOT placed.tfr_adj IS NULL AND NOT COALESCE(CONTAINS(placed.findings, '<<order_unadjusted>>'), FALSE)
    THEN measured.settled
  END AS gamma,
  placed.has_neighbours AND NOT COALESCE(CONTAINS(placed.findings, '<<no_neighbour>>'), FALSE) AS is_due,
  placed.tfr < 0.1 * placed.tfr_all AS is_small
FROM tfr__variance_adjusted__placed AS placed
LEFT JOIN tfr__variance_adjusted__measured AS measured
  ON placed.stratum = measured.stratum
  AND placed.year = measured.year
  AND placed.part = measured.part
  AND placed.birth_order = measured.birth_order
{%- endmacro %}
{# aa1af2c0576b5f00 #}
{% macro _duckdb_variance_adjusted(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  CASE
    WHEN is_due
    THEN CASE
      WHEN COALESCE(gamma, CASE WHEN is_small THEN 0 END) < 1
      THEN tfr / (
        1 - COALESCE(gamma, CASE WHEN is_small THEN 0 END)
      )
    END
  END AS tfr_kp,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN NOT has_single_ages
        THEN '<<variance_needs_single_ages>>'
        WHEN NOT has_neighbours AND {{ call.sql.min_count }} IS NULL
        THEN '<<variance_needs_neighbours>>'
        WHEN NOT has_neighbours
        THEN '<<variance_needs_unhidden>>'
        WHEN NOT is_due OR NOT gamma IS NULL
        THEN NULL
        WHEN is_small
        THEN '<<variance_order_unadjusted>>'
        ELSE '<<variance_unsettled>>'
      END,
      CASE WHEN is_due AND is_last THEN '<<variance_provisional>>' END
    ),
    ''
  ) AS findings
FROM tfr__variance_adjusted__judged AS judged
{%- endmacro %}
{# f9263f1c95403aba #}
{% macro _duckdb_variance_years__by_order_v2(call) -%}
SELECT
  figures.stratum,
  figures.year,
  figures.part,
  figures.birth_order,
  figures.tfr,
  figures.tfr_all,
  figures.tfr_adj,
  figures.findings,
  summed.has_single_ages,
  summed.has_single_ages AND hidden.year IS NULL AS is_usable,
  CASE figures.birth_order
    WHEN 1
    THEN summed.first_1
    WHEN 2
    THEN summed.first_2
    WHEN 3
    THEN summed.first_3
    WHEN 4
    THEN summed.first_4
    WHEN 5
    THEN summed.first_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.first_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.first_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.first_8 ELSE NULL END
  END AS mean,
  CASE figures.birth_order
    WHEN 1
    THEN summed.second_1
    WHEN 2
    THEN summed.second_2
    WHEN 3
    THEN summed.second_3
    WHEN 4
    THEN summed.second_4
    WHEN 5
    THEN summed.second_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.second_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.second_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.second_8 ELSE NULL END
  END AS squares,
  CASE figures.birth_order
    WHEN 1
    THEN summed.third_1
    WHEN 2
    THEN summed.third_2
    WHEN 3
    THEN summed.third_3
    WHEN 4
    THEN summed.third_4
    WHEN 5
    THEN summed.third_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.third_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.third_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.third_8 ELSE NULL END
  END AS cubes
FROM tfr__order_figures AS figures
INNER JOIN tfr__variance_years__summed AS summed
  ON figures.stratum = summed.stratum AND figures.year = summed.year AND figures.part = summed.part
LEFT JOIN tfr__nothing_hidden AS hidden
  ON figures.stratum = hidden.stratum
  AND figures.year = hidden.year
  AND figures.part = hidden.part
  AND (
    hidden.hides_row OR hidden.hidden_bands + hidden.hidden_orders > 0
  )
WHERE
  NOT figures.tfr IS NULL
{%- endmacro %}
{# 7c6c06a9fafd4e16 #}
{% macro _duckdb_variance_adjusted_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  CASE
    WHEN is_due
    THEN CASE
      WHEN COALESCE(gamma, CASE WHEN is_small THEN 0 END) < 1
      THEN tfr / (
        1 - COALESCE(gamma, CASE WHEN is_small THEN 0 END)
      )
    END
  END AS tfr_kp,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN NOT has_single_ages
        THEN '<<variance_needs_single_ages>>'
        WHEN NOT has_neighbours
        THEN '<<variance_needs_neighbours>>'
        WHEN NOT has_neighbours
        THEN '<<variance_needs_unhidden>>'
        WHEN NOT is_due OR NOT gamma IS NULL
        THEN NULL
        WHEN is_small
        THEN '<<variance_order_unadjusted>>'
        ELSE '<<variance_unsettled>>'
      END,
      CASE WHEN is_due AND is_last THEN '<<variance_provisional>>' END
    ),
    ''
  ) AS findings
FROM tfr__variance_adjusted__judged AS judged
{%- endmacro %}
{# 4336c54ba9116f10 #}
{% macro _duckdb_life_findings(call) -%}
SELECT
  stratum,
  year,
  part,
  NULLIF(CONCAT_WS('', rate_findings, findings), '') AS findings
FROM tfr__life_support AS life_support
{%- endmacro %}
{# f131163c7d3e3527 #}
{% macro _duckdb_discrete_table(call) -%}
WITH RECURSIVE tfr__walk AS (
  SELECT
    stratum,
    year,
    part,
    age,
    0 AS steps,
    CAST(NULL AS DOUBLE) AS at_risk_1,
    CAST(NULL AS DOUBLE) AS at_risk_2,
    CAST(NULL AS DOUBLE) AS at_risk_3,
    CAST(NULL AS DOUBLE) AS at_risk_4,
    CAST(NULL AS DOUBLE) AS at_risk_5,
    CAST(NULL AS DOUBLE) AS at_risk_6,
    CAST(NULL AS DOUBLE) AS at_risk_7,
    CAST(NULL AS DOUBLE) AS at_risk_8,
    CAST(NULL AS DOUBLE) AS births_1,
    CAST(NULL AS DOUBLE) AS births_2,
    CAST(NULL AS DOUBLE) AS births_3,
    CAST(NULL AS DOUBLE) AS births_4,
    CAST(NULL AS DOUBLE) AS births_5,
    CAST(NULL AS DOUBLE) AS births_6,
    CAST(NULL AS DOUBLE) AS births_7,
    CAST(NULL AS DOUBLE) AS births_8,
    CAST(1 AS DOUBLE) AS next_women_1,
    CAST(0 AS DOUBLE) AS next_women_2,
    CAST(0 AS DOUBLE) AS next_women_3,
    CAST(0 AS DOUBLE) AS next_women_4,
    CAST(0 AS DOUBLE) AS next_women_5,
    CAST(0 AS DOUBLE) AS next_women_6,
    CAST(0 AS DOUBLE) AS next_women_7,
    CAST(0 AS DOUBLE) AS next_women_8
  FROM tfr__life_inputs AS ahead
  WHERE
    position = 1
  UNION ALL
  SELECT
    stratum,
    year,
    part,
    age,
    steps + 1 AS steps,
    women_1 AS at_risk_1,
    women_2 AS at_risk_2,
    women_3 AS at_risk_3,
    women_4 AS at_risk_4,
    women_5 AS at_risk_5,
    women_6 AS at_risk_6,
    women_7 AS at_risk_7,
    women_8 AS at_risk_8,
    women_1 * hazard_r_1 AS births_1,
    women_2 * hazard_r_2 AS births_2,
    women_3 * hazard_r_3 AS births_3,
    women_4 * hazard_r_4 AS births_4,
    women_5 * hazard_r_5 AS births_5,
    women_6 * hazard_r_6 AS births_6,
    women_7 * hazard_r_7 AS births_7,
    women_8 * hazard_r_8 AS births_8,
    women_1 + 0 - (
      women_1 * hazard_r_1
    ) AS next_women_1,
    women_2 + (
      women_1 * hazard_r_1
    ) - (
      women_2 * hazard_r_2
    ) AS next_women_2,
    women_3 + (
      women_2 * hazard_r_2
    ) - (
      women_3 * hazard_r_3
    ) AS next_women_3,
    women_4 + (
      women_3 * hazard_r_3
    ) - (
      women_4 * hazard_r_4
    ) AS next_women_4,
    women_5 + (
      women_4 * hazard_r_4
    ) - (
      women_5 * hazard_r_5
    ) AS next_women_5,
    women_6 + (
      women_5 * hazard_r_5
    ) - (
      women_6 * hazard_r_6
    ) AS next_women_6,
    women_7 + (
      women_6 * hazard_r_6
    ) - (
      women_7 * hazard_r_7
    ) AS next_women_7,
    women_8 + (
      women_7 * hazard_r_7
    ) - (
      women_8 * hazard_r_8
    ) AS next_women_8
  FROM (
    SELECT
      ahead.*,
      walked.steps,
      walked.next_women_1 AS women_1,
      walked.next_women_2 AS women_2,
      walked.next_women_3 AS women_3,
      walked.next_women_4 AS women_4,
      walked.next_women_5 AS women_5,
      walked.next_women_6 AS women_6,
      walked.next_women_7 AS women_7,
      walked.next_women_8 AS women_8
    FROM tfr__walk AS walked
    INNER JOIN tfr__life_inputs AS ahead
      ON walked.steps + 1 = ahead.position
      AND walked.stratum = ahead.stratum
      AND walked.year = ahead.year
      AND walked.part = ahead.part
  ) AS reached
)
SELECT
  stratum,
  year,
  part,
  age,
  at_risk_1,
  at_risk_2,
  at_risk_3,
  at_risk_4,
  at_risk_5,
  at_risk_6,
  at_risk_7,
  at_risk_8,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8
FROM tfr__walk
WHERE
  steps > 0
{%- endmacro %}
{# 405857dd2bc3bd97 #}
{% macro _duckdb_life_table__chosen(call) -%}
SELECT
  *
FROM tfr__linear_table AS linear_table
WHERE
  {{ call.sql.method }} = 'linear'
UNION ALL
SELECT
  *
FROM tfr__discrete_table AS discrete_table
WHERE
  {{ call.sql.method }} = 'discrete'
UNION ALL
SELECT
  *
FROM tfr__half_year_table AS half_year_table
WHERE
  {{ call.sql.method }} = 'half_year'
{%- endmacro %}
{# 7b3b5dacac13067e #}
{% macro _duckdb_life_table__by_order(call) -%}
SELECT
  hazards.stratum,
  hazards.year,
  hazards.part,
  hazards.age,
  numbers.n AS birth_order,
  CASE
    WHEN life.is_supported AND (
      {{ call.sql.method }} = 'linear' OR numbers.n < hazards.open_order
    )
    THEN CASE numbers.n
      WHEN 1
      THEN chosen.at_risk_1
      WHEN 2
      THEN chosen.at_risk_2
      WHEN 3
      THEN chosen.at_risk_3
      WHEN 4
      THEN chosen.at_risk_4
      WHEN 5
      THEN chosen.at_risk_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN chosen.at_risk_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN chosen.at_risk_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN chosen.at_risk_8 ELSE NULL END
    END
  END AS at_risk,
  CASE
    WHEN NOT life.is_supported
    THEN NULL
    WHEN {{ call.sql.method }} = 'linear' OR numbers.n < hazards.open_order
    THEN CASE numbers.n
      WHEN 1
      THEN chosen.births_1
      WHEN 2
      THEN chosen.births_2
      WHEN 3
      THEN chosen.births_3
      WHEN 4
      THEN chosen.births_4
      WHEN 5
      THEN chosen.births_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN chosen.births_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN chosen.births_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN chosen.births_8 ELSE NULL END
    END
    ELSE CASE numbers.n
      WHEN 1
      THEN hazards.incidence_1
      WHEN 2
      THEN hazards.incidence_2
      WHEN 3
      THEN hazards.incidence_3
      WHEN 4
      THEN hazards.incidence_4
      WHEN 5
      THEN hazards.incidence_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.incidence_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.incidence_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.incidence_8 ELSE NULL END
    END
  END AS table_births
FROM tfr__hazards AS hazards
INNER JOIN tfr__life_support AS life
  ON hazards.stratum = life.stratum AND hazards.year = life.year AND hazards.part = life.part
LEFT JOIN tfr__life_table__chosen AS chosen
  ON hazards.stratum = chosen.stratum
  AND hazards.year = chosen.year
  AND hazards.part = chosen.part
  AND hazards.age = chosen.age
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND hazards.open_order
{%- endmacro %}
{# 1ef3a214cbbe51f9 #}
{% macro _duckdb_life_table(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  birth_order,
  at_risk,
  table_births,
  SUM(table_births) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS cumulative
FROM tfr__life_table__by_order AS by_order
{%- endmacro %}
{# c40a4c0f01d2ea3a #}
{% macro _duckdb_mean_age_parts__weighed(call) -%}
SELECT
  *,
  tfr / NULLIF(tfr_all, 0) AS order_weight,
  CASE
    WHEN {{ call.sql.per_order }}
    THEN order_sample
    ELSE SUM(order_sample) OVER (PARTITION BY stratum, year, part)
  END AS own_sample,
  COALESCE(
    {{ call.sql.from_year }},
    CASE
      WHEN NOT (
        tfr / NULLIF(tfr_all, 0)
      ) IS NULL
      THEN MAX(CASE WHEN NOT (
        tfr / NULLIF(tfr_all, 0)
      ) IS NULL THEN year END) OVER (PARTITION BY stratum, part, birth_order ORDER BY year ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
    END,
    year - {{ call.sql.pool_years }}
  ) AS earlier_year
FROM tfr__conventional_by_order AS conventional_by_order
{%- endmacro %}
{# 41ef104cc9fab509 #}
{% macro _duckdb_mean_age_parts__paired(call) -%}
SELECT
  later.stratum,
  later.year,
  later.part,
  later.birth_order,
  later.earlier_year,
  earlier.mean_age_all AS earlier_mean_age_all,
  later.mean_age_all,
  earlier.mean_age AS earlier_mean_age,
  later.mean_age,
  earlier.order_weight AS earlier_weight,
  later.order_weight,
  LEAST(earlier.own_sample, later.own_sample) AS sample,
  later.findings,
  earlier.findings AS earlier_findings
FROM tfr__mean_age_parts__weighed AS later
LEFT JOIN tfr__mean_age_parts__weighed AS earlier
  ON later.stratum = earlier.stratum
  AND later.part = earlier.part
  AND later.birth_order = earlier.birth_order
  AND later.earlier_year = earlier.year
WHERE
  later.year = COALESCE({{ call.sql.to_year }}, later.year)
{%- endmacro %}
{# 28236296217fe17e #}
{% macro _duckdb_mean_age_parts(call) -%}
SELECT
  *,
  order_weight * COALESCE(mean_age, 0) AS contribution,
  (
    earlier_weight + order_weight
  ) / 2 * COALESCE(mean_age - earlier_mean_age, 0) AS timing_effect,
  (
    order_weight - earlier_weight
  ) * (
    COALESCE((
      earlier_mean_age + mean_age
    ) / 2, mean_age, earlier_mean_age, 0) - (
      earlier_mean_age_all + mean_age_all
    ) / 2
  ) AS weights_effect
FROM tfr__mean_age_parts__paired AS paired
{%- endmacro %}
{# b03dc0ae5ba68905 #}
{% macro _duckdb_mean_age_changes__shown(call) -%}
SELECT
  *,
  CASE WHEN {{ call.sql.per_order }} THEN birth_order END AS shown_order,
  CASE WHEN {{ call.sql.per_order }} THEN earlier_mean_age ELSE earlier_mean_age_all END AS earlier_age,
  CASE WHEN {{ call.sql.per_order }} THEN mean_age ELSE mean_age_all END AS later_age
FROM tfr__mean_age_parts AS mean_age_parts
{%- endmacro %}
{# 8c36ead840326252 #}
{% macro _duckdb_mean_age_changes(call) -%}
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
  CAST(NULL AS DOUBLE) AS change_se,
  CAST(NULL AS DOUBLE) AS timing_effect_se,
  CAST(NULL AS DOUBLE) AS weights_effect_se,
  MAX(sample) AS sample,
  MAX(findings) AS findings,
  MAX(earlier_findings) AS earlier_findings,
  CAST(NULL AS TEXT) AS null_finding
FROM tfr__mean_age_changes__shown AS shown
GROUP BY
  stratum,
  year,
  part,
  shown_order
{%- endmacro %}
{# 34f6b9b31d25f727 #}
{% macro _duckdb_changes_with_errors__marked(call) -%}
SELECT
  *,
  stratum % 200000 AS own_number,
  stratum = (
    stratum % 200000
  ) AS is_data
FROM tfr__mean_age_changes AS mean_age_changes
{%- endmacro %}
{# bd0aa82a2ce4f42f #}
{% macro _duckdb_changes_with_errors__summed(call) -%}
SELECT
  own_number,
  year,
  part,
  birth_order,
  MAX(CASE WHEN is_data THEN earlier_year END) AS earlier_year,
  MAX(CASE WHEN is_data THEN earlier_age END) AS earlier_age,
  MAX(CASE WHEN is_data THEN later_age END) AS later_age,
  MAX(CASE WHEN is_data THEN earlier_weight END) AS earlier_weight,
  MAX(CASE WHEN is_data THEN order_weight END) AS order_weight,
  MAX(CASE WHEN is_data THEN contribution END) AS contribution,
  MAX(CASE WHEN is_data THEN change END) AS change,
  MAX(CASE WHEN is_data THEN timing_effect END) AS timing_effect,
  MAX(CASE WHEN is_data THEN weights_effect END) AS weights_effect,
  STDDEV_SAMP(CASE WHEN NOT is_data THEN change END) AS change_se,
  STDDEV_SAMP(CASE WHEN NOT is_data THEN timing_effect END) AS timing_effect_se,
  STDDEV_SAMP(CASE WHEN NOT is_data THEN weights_effect END) AS weights_effect_se,
  MAX(CASE WHEN is_data THEN findings END) AS findings,
  MAX(CASE WHEN is_data THEN earlier_findings END) AS earlier_findings,
  CASE
    WHEN (
      MAX(CASE WHEN is_data THEN timing_effect END)
    ) IS NULL
    THEN NULL
    WHEN (
      MAX(CASE WHEN is_data THEN sample END)
    ) < 10 - 1e-6
    THEN '<<too_few_for_interval>>'
    WHEN COUNT(CASE WHEN NOT is_data THEN timing_effect END) < 0.95 * {{ call.sql.draws }}
    THEN '<<unsupported_draws>>'
  END AS null_finding
FROM tfr__changes_with_errors__marked AS marked
GROUP BY
  own_number,
  year,
  part,
  birth_order
{%- endmacro %}
{# d31b1f957ba07328 #}
{% macro _duckdb_changes_with_errors__applied(call) -%}
SELECT
  own_number AS stratum,
  year,
  part,
  birth_order,
  earlier_year,
  earlier_age,
  later_age,
  earlier_weight,
  order_weight,
  contribution,
  change,
  timing_effect,
  weights_effect,
  CASE WHEN NOT change IS NULL AND null_finding IS NULL AND change_se > 1e-12 THEN change_se END AS change_se,
  CASE
    WHEN NOT timing_effect IS NULL AND null_finding IS NULL AND timing_effect_se > 1e-12
    THEN timing_effect_se
  END AS timing_effect_se,
  CASE
    WHEN NOT weights_effect IS NULL AND null_finding IS NULL AND weights_effect_se > 1e-12
    THEN weights_effect_se
  END AS weights_effect_se,
  findings,
  earlier_findings,
  COALESCE(
    null_finding,
    CASE WHEN NOT weights_effect IS NULL AND weights_effect_se <= 1e-12 THEN '<<same_in_every_draw>>' END
  ) AS null_finding
FROM tfr__changes_with_errors__summed AS summed
{%- endmacro %}
{# f2c4efe9e1bb6872 #}
{% macro _duckdb_conventional__rated_v2(call) -%}
SELECT
  *,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END, 0 * births_all)
  END AS rate_all,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE) / exposure END, 0 * births_1)
  END AS rate_1,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE) / exposure END, 0 * births_2)
  END AS rate_2,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE) / exposure END, 0 * births_3)
  END AS rate_3,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE) / exposure END, 0 * births_4)
  END AS rate_4,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE) / exposure END, 0 * births_5)
  END AS rate_5,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE) / exposure END, 0 * births_6)
  END AS rate_6,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE) / exposure END, 0 * births_7)
  END AS rate_7,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE) / exposure END, 0 * births_8)
  END AS rate_8,
  age_width * CASE WHEN is_poisson THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(1 AS DOUBLE) / exposure END, 0) END AS per_birth
FROM tfr__cells AS period_cells
{%- endmacro %}
{# 70bb06209c8c2832 #}
{% macro _duckdb_births_a_child__rated(call) -%}
SELECT
  stratum,
  year,
  births_all,
  tfr_all,
  year = MAX(year) OVER (PARTITION BY stratum) AS is_last
FROM tfr__conventional AS conventional
WHERE
  tfr_all > 0
{%- endmacro %}
{# e4be3cdb720154be #}
{% macro _duckdb_births_a_child__last_rates(call) -%}
SELECT
  cells.stratum,
  cells.year,
  rated.tfr_all,
  UNNEST(GENERATE_SERIES(cells.age, cells.age + cells.age_width - 1)) AS single_age,
  COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_all AS DOUBLE) / cells.exposure END, 0 * cells.births_all) AS rate
FROM tfr__cells AS cells
INNER JOIN tfr__births_a_child__rated AS rated
  ON cells.stratum = rated.stratum AND cells.year = rated.year
WHERE
  rated.is_last
{%- endmacro %}
{# be56ae5ef31c6586 #}
{% macro _duckdb_births_a_child(call) -%}
SELECT
  stratum,
  year,
  year AS rates_year,
  births_all,
  births_all / tfr_all AS k
FROM tfr__births_a_child__rated AS rated
UNION ALL
SELECT
  own.stratum,
  own.year + numbers.n AS year,
  own.year AS rates_year,
  CAST(NULL AS DOUBLE) AS births_all,
  NULLIF(
    CASE
      WHEN COUNT(
        CASE
          WHEN own.single_age BETWEEN 15 AND 44
          THEN own.rate * women.exposure
          ELSE COALESCE(own.rate * women.exposure, 0)
        END
      ) = COUNT(*)
      THEN SUM(
        CASE
          WHEN own.single_age BETWEEN 15 AND 44
          THEN own.rate * women.exposure
          ELSE COALESCE(own.rate * women.exposure, 0)
        END
      )
    END,
    0
  ) / MAX(own.tfr_all) AS k
FROM tfr__births_a_child__last_rates AS own
CROSS JOIN tfr__numbers AS numbers
LEFT JOIN tfr__yearly_women AS women
  ON own.stratum = women.stratum AND own.year + numbers.n = women.year AND own.single_age = women.age
WHERE
  numbers.n BETWEEN 1 AND 5
GROUP BY
  own.stratum,
  own.year,
  numbers.n
{%- endmacro %}
{# b11dd61575189bd7 #}
{% macro _duckdb_monthly_tfr__yearly(call) -%}
SELECT
  own.*,
  earlier.k - own.k AS to_earlier,
  later.k - own.k AS to_later
FROM tfr__births_a_child AS own
LEFT JOIN tfr__births_a_child AS earlier
  ON own.stratum = earlier.stratum AND own.year - 1 = earlier.year
LEFT JOIN tfr__births_a_child AS later
  ON own.stratum = later.stratum AND own.year + 1 = later.year
{%- endmacro %}
{# 8400301ce95a6a90 #}
{% macro _duckdb_monthly_tfr__joined(call) -%}
SELECT
  months.*,
  yearly.rates_year,
  yearly.k + ABS(months.month - 6.5) / 12 * CASE
    WHEN months.month <= 6
    THEN COALESCE(yearly.to_earlier, -yearly.to_later, 0)
    ELSE COALESCE(yearly.to_later, -yearly.to_earlier, 0)
  END AS k,
  months.births_all * (
    365 + CASE WHEN months.year % 4 = 0 AND (
      months.year % 100 <> 0 OR months.year % 400 = 0
    ) THEN 1 ELSE 0 END
  ) / (
    (
      (
        367 * (
          months.month + 1
        ) - 362
      ) // 12 - CASE
        WHEN (
          months.month + 1
        ) > 2
        THEN 2 - CASE WHEN months.year % 4 = 0 AND (
          months.year % 100 <> 0 OR months.year % 400 = 0
        ) THEN 1 ELSE 0 END
        ELSE 0
      END
    ) - (
      (
        367 * months.month - 362
      ) // 12 - CASE
        WHEN months.month > 2
        THEN 2 - CASE WHEN months.year % 4 = 0 AND (
          months.year % 100 <> 0 OR months.year % 400 = 0
        ) THEN 1 ELSE 0 END
        ELSE 0
      END
    )
  ) AS yearly_births,
  yearly.births_all AS by_age
FROM tfr__monthly_births AS months
LEFT JOIN tfr__monthly_tfr__yearly AS yearly
  ON months.stratum = yearly.stratum AND months.year = yearly.year
{%- endmacro %}
{# 256397bdad507144 #}
{% macro _duckdb_monthly_tfr__compared(call) -%}
SELECT
  *,
  CASE WHEN COUNT(births_all) OVER one_year = 12 THEN ABS(SUM(births_all) OVER one_year / by_age - 1) > 0.1 END AS is_apart
FROM tfr__monthly_tfr__joined AS joined
WINDOW one_year AS (PARTITION BY stratum, year)
{%- endmacro %}
{# 908c16000474c970 #}
{% macro _duckdb_monthly_tfr__judged(call) -%}
SELECT
  *,
  COALESCE(BOOL_OR(CAST(is_apart AS BOOLEAN)) OVER (PARTITION BY stratum, rates_year), FALSE)
  AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)totals_differ(\W|$)') AS differs
FROM tfr__monthly_tfr__compared AS compared
{%- endmacro %}
{# 67551926f7c8268d #}
{% macro _duckdb_monthly_tfr(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  year,
  month,
  is_reached,
  CASE WHEN NOT differs THEN births_all END AS births_all,
  CASE WHEN NOT differs THEN yearly_births / NULLIF(k, 0) END AS tfr,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      CASE
        WHEN differs
        THEN '<<totals_differ>>'
        WHEN k IS NULL
        THEN '<<no_recent_rates>>'
        WHEN rates_year < year
        THEN '<<earlier_rates>>' || CAST(rates_year AS TEXT)
      END
    ),
    ''
  ) AS findings
FROM tfr__monthly_tfr__judged AS judged
{%- endmacro %}
{# 423cc51a98189c3a #}
{% macro _duckdb_adjusted_months__averaged(call) -%}
SELECT
  *,
  CAST((
    (
      (
        (
          365 * (
            year - 1
          ) + (
            year - 1
          ) // 4 - (
            year - 1
          ) // 100 + (
            year - 1
          ) // 400 + (
            (
              367 * month - 362
            ) // 12 - CASE
              WHEN month > 2
              THEN 2 - CASE WHEN year % 4 = 0 AND (
                year % 100 <> 0 OR year % 400 = 0
              ) THEN 1 ELSE 0 END
              ELSE 0
            END
          )
        ) + (
          (
            (
              367 * (
                month + 1
              ) - 362
            ) // 12 - CASE
              WHEN (
                month + 1
              ) > 2
              THEN 2 - CASE WHEN year % 4 = 0 AND (
                year % 100 <> 0 OR year % 400 = 0
              ) THEN 1 ELSE 0 END
              ELSE 0
            END
          ) - (
            (
              367 * month - 362
            ) // 12 - CASE
              WHEN month > 2
              THEN 2 - CASE WHEN year % 4 = 0 AND (
                year % 100 <> 0 OR year % 400 = 0
              ) THEN 1 ELSE 0 END
              ELSE 0
            END
          )
        )
      ) // 7 + (
        (
          (
            365 * (
              year - 1
            ) + (
              year - 1
            ) // 4 - (
              year - 1
            ) // 100 + (
              year - 1
            ) // 400 + (
              (
                367 * month - 362
              ) // 12 - CASE
                WHEN month > 2
                THEN 2 - CASE WHEN year % 4 = 0 AND (
                  year % 100 <> 0 OR year % 400 = 0
                ) THEN 1 ELSE 0 END
                ELSE 0
              END
            )
          ) + (
            (
              (
                367 * (
                  month + 1
                ) - 362
              ) // 12 - CASE
                WHEN (
                  month + 1
                ) > 2
                THEN 2 - CASE WHEN year % 4 = 0 AND (
                  year % 100 <> 0 OR year % 400 = 0
                ) THEN 1 ELSE 0 END
                ELSE 0
              END
            ) - (
              (
                367 * month - 362
              ) // 12 - CASE
                WHEN month > 2
                THEN 2 - CASE WHEN year % 4 = 0 AND (
                  year % 100 <> 0 OR year % 400 = 0
                ) THEN 1 ELSE 0 END
                ELSE 0
              END
            )
          )
        ) + 1
      ) // 7
    ) - (
      (
        365 * (
          year - 1
        ) + (
          year - 1
        ) // 4 - (
          year - 1
        ) // 100 + (
          year - 1
        ) // 400 + (
          (
            367 * month - 362
          ) // 12 - CASE
            WHEN month > 2
            THEN 2 - CASE WHEN year % 4 = 0 AND (
              year % 100 <> 0 OR year % 400 = 0
            ) THEN 1 ELSE 0 END
            ELSE 0
          END
        )
      ) // 7 + (
        (
          365 * (
            year - 1
          ) + (
            year - 1
          ) // 4 - (
            year - 1
          ) // 100 + (
            year - 1
          ) // 400 + (
            (
              367 * month - 362
            ) // 12 - CASE
              WHEN month > 2
              THEN 2 - CASE WHEN year % 4 = 0 AND (
                year % 100 <> 0 OR year % 400 = 0
              ) THEN 1 ELSE 0 END
              ELSE 0
            END
          )
        ) + 1
      ) // 7
    )
  ) AS DOUBLE) / (
    (
      (
        367 * (
          month + 1
        ) - 362
      ) // 12 - CASE
        WHEN (
          month + 1
        ) > 2
        THEN 2 - CASE WHEN year % 4 = 0 AND (
          year % 100 <> 0 OR year % 400 = 0
        ) THEN 1 ELSE 0 END
        ELSE 0
      END
    ) - (
      (
        367 * month - 362
      ) // 12 - CASE
        WHEN month > 2
        THEN 2 - CASE WHEN year % 4 = 0 AND (
          year % 100 <> 0 OR year % 400 = 0
        ) THEN 1 ELSE 0 END
        ELSE 0
      END
    )
  ) - CAST(2 AS DOUBLE) / 7 AS x,
  CASE
    WHEN COUNT(tfr) OVER thirteen = 13
    THEN (
      24 * tfr
    ) / NULLIF((
      SUM(tfr) OVER thirteen + SUM(tfr) OVER eleven
    ), 0)
  END AS r
FROM tfr__monthly_tfr AS monthly_tfr
WINDOW thirteen AS (PARTITION BY stratum ORDER BY CAST(12 * year + month AS INT) ASC RANGE BETWEEN 6 PRECEDING AND 6 FOLLOWING), eleven AS (PARTITION BY stratum ORDER BY CAST(12 * year + month AS INT) ASC RANGE BETWEEN 5 PRECEDING AND 5 FOLLOWING)
{%- endmacro %}
{# fd0a26a92fe66102 #}
{% macro _duckdb_adjusted_months__centred(call) -%}
SELECT
  *,
  CASE WHEN NOT r IS NULL THEN x - AVG(CASE WHEN NOT r IS NULL THEN x END) OVER (PARTITION BY stratum, month) END AS own_x
FROM tfr__adjusted_months__averaged AS averaged
{%- endmacro %}
{# 5b0c5fe49fdfa543 #}
{% macro _duckdb_adjusted_months__sloped(call) -%}
SELECT
  *,
  1 + x * CASE
    WHEN SUM(own_x * own_x) OVER (PARTITION BY stratum) > 1e-12
    THEN SUM(own_x * r) OVER (PARTITION BY stratum) / SUM(own_x * own_x) OVER (PARTITION BY stratum)
    ELSE 0
  END AS c
FROM tfr__adjusted_months__centred AS centred
{%- endmacro %}
{# 18190de8238cc8bb #}
{% macro _duckdb_adjusted_months__seasons(call) -%}
SELECT
  *,
  CASE WHEN COUNT(r) OVER seven_years >= 2 THEN AVG((
    r / NULLIF(c, 0)
  )) OVER seven_years END AS season
FROM tfr__adjusted_months__sloped AS sloped
WINDOW seven_years AS (PARTITION BY stratum, month ORDER BY year ASC RANGE BETWEEN 3 PRECEDING AND 3 FOLLOWING)
{%- endmacro %}
{# aeb42a7eaf2e34dc #}
{% macro _duckdb_adjusted_months__adjusted(call) -%}
SELECT
  *,
  CASE
    WHEN COUNT(season) OVER one_year = 12
    THEN (
      tfr * AVG(season) OVER one_year
    ) / NULLIF((
      c * season
    ), 0)
  END AS adjusted_tfr
FROM tfr__adjusted_months__seasons AS seasons
WINDOW one_year AS (PARTITION BY stratum, year)
{%- endmacro %}
{# 162f7daa8e296919 #}
{% macro _duckdb_adjusted_months(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  month,
  births_all,
  tfr,
  adjusted_tfr,
  NULLIF(CONCAT_WS('', findings, CASE WHEN NOT tfr IS NULL AND adjusted_tfr IS NULL THEN '<<too_few_months>>' END), '') AS findings
FROM tfr__adjusted_months__adjusted AS adjusted
WHERE
  is_reached
{%- endmacro %}
{# 5b070b983b451301 #}
{% macro _duckdb_split_cells__rated_v2(call) -%}
SELECT
  *,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE) / exposure END, 0 * births_1) AS rate_1,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE) / exposure END, 0 * births_2) AS rate_2,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE) / exposure END, 0 * births_3) AS rate_3,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE) / exposure END, 0 * births_4) AS rate_4,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE) / exposure END, 0 * births_5) AS rate_5,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE) / exposure END, 0 * births_6) AS rate_6,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE) / exposure END, 0 * births_7) AS rate_7,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE) / exposure END, 0 * births_8) AS rate_8,
  has_single_ages
  OR (
    MAX(age_width) OVER one_period <= 6
    AND SUM(age_width) OVER one_period = MAX(age + age_width) OVER one_period - MIN(age) OVER one_period
  ) AS can_split
FROM tfr__cells AS unrolled_cells
WHERE
  NOT age IS NULL
WINDOW one_period AS (PARTITION BY stratum, year, part)
{%- endmacro %}
{# c4a9b229b81d9ab4 #}
{% macro _duckdb_parity_distribution__reached(call) -%}
SELECT
  life.stratum,
  life.year,
  life.part,
  numbers.n AS parity,
  numbers.n = life.open_order - 1 AS is_open,
  CASE
    WHEN NOT life.is_supported
    THEN NULL
    WHEN numbers.n = 0
    THEN 1
    ELSE CASE numbers.n
      WHEN 1
      THEN life.patfr_1
      WHEN 2
      THEN life.patfr_2
      WHEN 3
      THEN life.patfr_3
      WHEN 4
      THEN life.patfr_4
      WHEN 5
      THEN life.patfr_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.patfr_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.patfr_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.patfr_8 ELSE NULL END
    END
  END AS at_least,
  CASE
    WHEN numbers.n < life.open_order - 1
    THEN CASE numbers.n + 1
      WHEN 1
      THEN life.patfr_1
      WHEN 2
      THEN life.patfr_2
      WHEN 3
      THEN life.patfr_3
      WHEN 4
      THEN life.patfr_4
      WHEN 5
      THEN life.patfr_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.patfr_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.patfr_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.patfr_8 ELSE NULL END
    END
  END AS beyond
FROM tfr__life_sums AS life
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n < life.open_order
{%- endmacro %}
{# 3a17ccc95a7ea37f #}
{% macro _duckdb_parity_distribution(call) -%}
SELECT
  stratum,
  year,
  part,
  parity,
  is_open,
  at_least - COALESCE(beyond, 0) AS share,
  beyond / NULLIF(at_least, 0) AS progression_ratio
FROM tfr__parity_distribution__reached AS reached
{%- endmacro %}
{# c6cb46a598e99c8d #}
{% macro _duckdb_later_ratios__remaining(call) -%}
SELECT
  *,
  mothers - COALESCE(
    SUM(next_births) OVER (
      PARTITION BY stratum, parity, (
        year - duration
      )
      ORDER BY year ASC
      ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    ),
    0
  ) AS still_there,
  COALESCE(
    SUM(CASE WHEN is_timed THEN 0 ELSE 1 END) OVER (
      PARTITION BY stratum, parity, (
        year - duration
      )
      ORDER BY year ASC
      ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    ),
    0
  ) AS untimed_years
FROM tfr__duration_cells AS duration_cells
{%- endmacro %}
{# 17e7e2cbbd18a2a4 #}
{% macro _duckdb_later_ratios__summed(call) -%}
SELECT
  stratum,
  year,
  parity,
  CASE
    WHEN {{ call.sql.method }} = 'henry'
    THEN SUM((
      next_births / NULLIF(mothers, 0)
    ))
    ELSE 1 - CASE
      WHEN (
        SUM((
          LN(GREATEST(1 - CAST((
            next_births / NULLIF(still_there, 0)
          ) AS DOUBLE), 1e-300))
        ))
      ) < -600
      THEN 0
      ELSE EXP(
        GREATEST(
          (
            SUM((
              LN(GREATEST(1 - CAST((
                next_births / NULLIF(still_there, 0)
              ) AS DOUBLE), 1e-300))
            ))
          ),
          -600
        )
      )
    END
  END AS figure,
  CASE
    WHEN NOT BOOL_AND(CAST(is_whole AS BOOLEAN))
    THEN '<<short_series>>' || CAST({{ call.sql.max_duration }} AS TEXT)
    WHEN NOT BOOL_AND(CAST(is_timed AS BOOLEAN)) OR (
      {{ call.sql.method }} <> 'henry' AND MAX(untimed_years) > 0
    )
    THEN '<<mostly_untimed>>'
    WHEN MIN(mothers) <= 0
    THEN '<<year_without_mothers>>'
    WHEN {{ call.sql.method }} <> 'henry'
    AND BOOL_OR(CAST(still_there <= 1e-9 OR next_births > still_there + 1e-9 AS BOOLEAN))
    THEN '<<more_births_than_mothers>>'
  END AS null_finding
FROM tfr__later_ratios__remaining AS remaining
GROUP BY
  stratum,
  year,
  parity
{%- endmacro %}
{# fbf093ad69e6b676 #}
{% macro _duckdb_later_ratios(call) -%}
SELECT
  {% for n in call.strata %}years.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  years.stratum,
  years.year,
  years.parity,
  years.open_order,
  CAST(NULL AS INT) AS counted_stratum,
  CASE WHEN summed.null_finding IS NULL THEN summed.figure END AS progression_ratio,
  CASE WHEN years.parity = 0 THEN '<<first_births_need_women>>' ELSE summed.null_finding END AS findings
FROM tfr__parity_years AS years
LEFT JOIN tfr__later_ratios__summed AS summed
  ON years.stratum = summed.stratum AND years.year = summed.year AND years.parity = summed.parity
{%- endmacro %}
{# a0fe7c8cab9a100c #}
{% macro _duckdb_all_ratios__life(call) -%}
SELECT
  *
FROM tfr__life_sums AS life_sums
WHERE
  {{ call.sql.method }} <> 'henry'
{%- endmacro %}
{# 59c768c2563db05b #}
{% macro _duckdb_all_ratios__first_births(call) -%}
SELECT
  {% for n in call.strata %}stratum_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  conventional.stratum,
  conventional.year,
  CASE WHEN {{ call.sql.method }} = 'henry' THEN conventional.tfr_1 WHEN life.is_supported THEN life.patfr_1 END AS figure,
  NULLIF(CONCAT_WS('', conventional.findings, life.findings), '') AS findings
FROM tfr__conventional AS conventional
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON conventional.stratum = stratum_labels.stratum
LEFT JOIN tfr__all_ratios__life AS life
  ON conventional.stratum = life.stratum AND conventional.year = life.year
{%- endmacro %}
{# 5679f2c8439fafb7 #}
{% macro _duckdb_all_ratios__applied(call) -%}
SELECT
  {% for n in call.strata %}later.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  later.stratum,
  later.year,
  later.parity,
  later.open_order,
  first_births.stratum AS counted_stratum,
  CASE WHEN later.parity = 0 THEN first_births.figure ELSE later.progression_ratio END AS progression_ratio,
  CASE WHEN later.parity = 0 THEN first_births.findings ELSE later.findings END AS findings
FROM tfr__later_ratios AS later
LEFT JOIN tfr__all_ratios__first_births AS first_births
  ON {% for n in call.strata %}later.strata_{{ n }} IS NOT DISTINCT FROM first_births.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND later.year = first_births.year
  AND later.parity = 0
{%- endmacro %}
{# ae4a2ca41298dc28 #}
{% macro _duckdb_progression_ratios__by_order(call) -%}
SELECT
  *,
  CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST((
          1 - progression_ratio
        ) AS DOUBLE), 1e-300))
      )) OVER (PARTITION BY stratum, year ORDER BY parity ASC)
    ) < -600
    THEN 0
    ELSE EXP(
      GREATEST(
        (
          SUM((
            LN(GREATEST(1 - CAST((
              1 - progression_ratio
            ) AS DOUBLE), 1e-300))
          )) OVER (PARTITION BY stratum, year ORDER BY parity ASC)
        ),
        -600
      )
    )
  END / CASE
    WHEN parity = (
      open_order - 1
    ) AND progression_ratio < 1
    THEN 1 - progression_ratio
    WHEN parity < (
      open_order - 1
    ) AND NOT progression_ratio IS NULL
    THEN 1
  END AS next_births
FROM tfr__all_ratios AS all_ratios
{%- endmacro %}
{# 4cd6f27aeb509ae6 #}
{% macro _duckdb_progression_ratios(call) -%}
SELECT
  stratum,
  year,
  parity,
  counted_stratum,
  progression_ratio,
  CASE WHEN COUNT(next_births) OVER its_parities = open_order THEN SUM(next_births) OVER its_parities END AS pdtfr,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      CASE WHEN progression_ratio > 1 THEN '<<ratio_above_one>>' END,
      CASE
        WHEN parity = open_order - 1 AND progression_ratio >= 1
        THEN '<<top_ratio_repeats>>'
        WHEN NOT progression_ratio IS NULL AND COUNT(next_births) OVER its_parities < open_order
        THEN '<<pdtfr_lacks_ratio>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__progression_ratios__by_order AS by_order
WINDOW its_parities AS (PARTITION BY stratum, year)
{%- endmacro %}
{# d1d05f95e1d96094 #}
{% macro _duckdb_late_figures__of_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  CASE WHEN COUNT(births_all) = COUNT(*) THEN SUM(births_all) END AS births_all,
  CASE
    WHEN COUNT(
      (
        age_width * duration * CASE
          WHEN is_whole
          THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END, 0 * births_all)
        END
      )
    ) = COUNT(*)
    THEN SUM(
      (
        age_width * duration * CASE
          WHEN is_whole
          THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END, 0 * births_all)
        END
      )
    )
  END AS worth
FROM tfr__cells AS cells
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 23dc32818b9c5331 #}
{% macro _duckdb_late_sums__single(call) -%}
SELECT
  stratum,
  year,
  part,
  UNNEST(GENERATE_SERIES(age, age + age_width - 1)) AS single_age,
  (
    age_width * duration
  ) / NULLIF(exposure, 0) AS worth
FROM tfr__cells AS cells
WHERE
  NOT age IS NULL
{%- endmacro %}
{# ffc97c98c6adb883 #}
{% macro _duckdb_late_sums__reach(call) -%}
SELECT
  stratum,
  year,
  part,
  MIN(single_age) AS youngest,
  MAX(single_age) AS oldest
FROM tfr__late_sums__single AS single
WHERE
  NOT worth IS NULL
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 0d8d41ce4f9ab07d #}
{% macro _duckdb_late_sums__valued(call) -%}
SELECT
  born.*,
  CASE WHEN hidden.hidden_bands > 0 THEN 1 WHEN NOT born.age IS NULL THEN single.worth END AS worth
FROM tfr__late_births AS born
LEFT JOIN tfr__late_sums__reach AS reach
  ON born.stratum = reach.stratum AND born.year = reach.year AND born.part = reach.part
LEFT JOIN tfr__late_sums__single AS single
  ON born.stratum = single.stratum
  AND born.year = single.year
  AND born.part = single.part
  AND LEAST(GREATEST(born.age, reach.youngest), reach.oldest) = single.single_age
LEFT JOIN tfr__hidden_periods AS hidden
  ON born.stratum = hidden.stratum AND born.year = hidden.year AND born.part = hidden.part
{%- endmacro %}
{# 0178d13d63b00d3c #}
{% macro _duckdb_late_sums__kinds(call) -%}
SELECT
  valued.stratum,
  valued.year,
  valued.part,
  valued.month,
  valued.worth,
  listed.kind,
  CASE listed.kind
    WHEN 'all'
    THEN valued.births_all
    WHEN 'known'
    THEN valued.known
    WHEN 'weighted'
    THEN valued.weighted
    ELSE valued.in_doubt
  END AS amount
FROM tfr__late_sums__valued AS valued
CROSS JOIN (VALUES
  ('all'),
  ('known'),
  ('weighted'),
  ('in doubt')) AS listed(kind)
{%- endmacro %}
{# b6e08606921a2e3e #}
{% macro _duckdb_late_sums(call) -%}
SELECT
  stratum,
  year,
  part,
  month,
  kind,
  SUM(amount) AS births_all,
  SUM(CASE WHEN NOT worth IS NULL THEN amount END) AS aged,
  SUM(worth * amount) AS worth
FROM tfr__late_sums__kinds AS kinds
GROUP BY
  stratum,
  year,
  part,
  month,
  kind
{%- endmacro %}
{# 29c845c53c4f70b9 #}
{% macro _duckdb_late_figures__scales(call) -%}
SELECT
  own.stratum,
  own.year,
  own.part,
  CASE
    WHEN own.births_all = 0
    THEN 1
    ELSE own.births_all / NULLIF(COALESCE(SUM(CASE WHEN sums.kind <> 'known' THEN sums.births_all END), 0), 0)
  END AS of_births,
  CASE
    WHEN own.worth = 0
    THEN 1
    ELSE own.worth / NULLIF(
      COALESCE(
        SUM(CASE WHEN sums.kind <> 'known' THEN sums.worth END) * (
          COALESCE(SUM(CASE WHEN sums.kind <> 'known' THEN sums.births_all END), 0) / NULLIF((
            SUM(CASE WHEN sums.kind <> 'known' THEN sums.aged END)
          ), 0)
        ),
        0
      ),
      0
    )
  END AS of_worth,
  COALESCE(SUM(CASE WHEN sums.kind = 'known' THEN sums.births_all END), 0) AS all_known
FROM tfr__late_figures__of_cells AS own
LEFT JOIN tfr__late_sums AS sums
  ON own.stratum = sums.stratum
  AND own.year = sums.year
  AND own.part = sums.part
  AND sums.kind IN ('known', 'weighted')
GROUP BY
  own.stratum,
  own.year,
  own.part,
  own.births_all,
  own.worth
{%- endmacro %}
{# ad49a7e4cafe9a73 #}
{% macro _duckdb_late_figures__spans(call) -%}
SELECT
  periods.stratum,
  periods.year,
  periods.part,
  periods.last_month,
  numbers.n AS years_back,
  periods.year - numbers.n AS counted_year
FROM tfr__late_periods AS periods
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
{%- endmacro %}
{# 2b0096cbe68d807f #}
{% macro _duckdb_late_figures__summed(call) -%}
SELECT
  spans.stratum,
  spans.year,
  spans.part,
  spans.years_back,
  MAX(scales.of_births) AS of_births,
  MAX(scales.of_worth) * (
    365 + CASE
      WHEN spans.counted_year % 4 = 0 AND (
        spans.counted_year % 100 <> 0 OR spans.counted_year % 400 = 0
      )
      THEN 1
      ELSE 0
    END
  ) / (
    (
      (
        367 * (
          spans.last_month + 1
        ) - 362
      ) // 12 - CASE
        WHEN (
          spans.last_month + 1
        ) > 2
        THEN 2 - CASE
          WHEN spans.counted_year % 4 = 0 AND (
            spans.counted_year % 100 <> 0 OR spans.counted_year % 400 = 0
          )
          THEN 1
          ELSE 0
        END
        ELSE 0
      END
    ) - (
      (
        367 * (
          (
            spans.part - 1
          ) * (
            12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
          ) + 1
        ) - 362
      ) // 12 - CASE
        WHEN (
          (
            spans.part - 1
          ) * (
            12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
          ) + 1
        ) > 2
        THEN 2 - CASE
          WHEN spans.counted_year % 4 = 0 AND (
            spans.counted_year % 100 <> 0 OR spans.counted_year % 400 = 0
          )
          THEN 1
          ELSE 0
        END
        ELSE 0
      END
    )
  ) AS of_worth,
  MAX(scales.all_known) AS all_known,
  COALESCE(SUM(CASE WHEN sums.kind = 'known' THEN sums.births_all END), 0) AS known_births,
  COALESCE(SUM(CASE WHEN sums.kind = 'weighted' THEN sums.births_all END), 0) AS weighted_births,
  COALESCE(
    SUM(CASE WHEN sums.kind = 'all' THEN sums.worth END) * (
      COALESCE(SUM(CASE WHEN sums.kind = 'all' THEN sums.births_all END), 0) / NULLIF((
        SUM(CASE WHEN sums.kind = 'all' THEN sums.aged END)
      ), 0)
    ),
    0
  ) AS final_worth,
  COALESCE(
    SUM(CASE WHEN sums.kind = 'known' THEN sums.worth END) * (
      COALESCE(SUM(CASE WHEN sums.kind = 'known' THEN sums.births_all END), 0) / NULLIF((
        SUM(CASE WHEN sums.kind = 'known' THEN sums.aged END)
      ), 0)
    ),
    0
  ) AS known_worth,
  COALESCE(
    SUM(CASE WHEN sums.kind = 'weighted' THEN sums.worth END) * (
      COALESCE(SUM(CASE WHEN sums.kind = 'weighted' THEN sums.births_all END), 0) / NULLIF((
        SUM(CASE WHEN sums.kind = 'weighted' THEN sums.aged END)
      ), 0)
    ),
    0
  ) AS weighted_worth,
  COALESCE(
    SUM(CASE WHEN sums.kind = 'in doubt' THEN sums.worth END) * (
      COALESCE(SUM(CASE WHEN sums.kind = 'in doubt' THEN sums.births_all END), 0) / NULLIF((
        SUM(CASE WHEN sums.kind = 'in doubt' THEN sums.aged END)
      ), 0)
    ),
    0
  ) AS doubtful_worth
FROM tfr__late_figures__spans AS spans
INNER JOIN tfr__late_figures__scales AS scales
  ON spans.stratum = scales.stratum AND spans.counted_year = scales.year AND spans.part = scales.part
LEFT JOIN tfr__late_sums AS sums
  ON spans.stratum = sums.stratum
  AND spans.counted_year = sums.year
  AND spans.part = sums.part
  AND spans.last_month >= sums.month
GROUP BY
  spans.stratum,
  spans.year,
  spans.part,
  spans.years_back,
  spans.counted_year,
  spans.last_month
{%- endmacro %}
{# 7894fd1a9af4cb79 #}
{% macro _duckdb_late_figures__usable(call) -%}
SELECT
  periods.*,
  periods.null_finding IS NULL OR periods.null_finding = '<<year_without_women>>' AS has_births,
  CASE WHEN periods.null_finding IS NULL THEN own.of_worth END AS of_worth,
  own.of_births * own.known_births AS known_births,
  CASE WHEN periods.estimate_finding IS NULL THEN own.of_births * own.weighted_births END AS weighted_births,
  own.final_worth,
  periods.is_open
  AND (
    own.known_births < {{ call.sql.min_count }}
    OR own.all_known - own.known_births > 1e-6
    AND own.all_known - own.known_births < {{ call.sql.min_count }}
  ) AS has_small_part,
  periods.is_open
  AND (
    a_year_ago.known_births < {{ call.sql.min_count }}
    OR a_year_ago.all_known - a_year_ago.known_births > 1e-6
    AND a_year_ago.all_known - a_year_ago.known_births < {{ call.sql.min_count }}
  ) AS had_small_part,
  own.known_worth,
  CASE WHEN periods.estimate_finding IS NULL THEN own.weighted_worth END AS weighted_worth,
  1.959964 * own.doubtful_worth AS margin,
  CASE
    WHEN COALESCE(earlier.null_finding, earlier.estimate_finding) IS NULL
    THEN a_year_ago.of_worth * a_year_ago.weighted_worth
  END AS tfr_year_before
FROM tfr__late_periods AS periods
INNER JOIN tfr__late_figures__summed AS own
  ON periods.stratum = own.stratum AND periods.year = own.year AND periods.part = own.part AND own.years_back = 0
LEFT JOIN tfr__late_figures__summed AS a_year_ago
  ON periods.stratum = a_year_ago.stratum
  AND periods.year = a_year_ago.year
  AND periods.part = a_year_ago.part
  AND a_year_ago.years_back = 1
LEFT JOIN tfr__late_periods AS earlier
  ON periods.stratum = earlier.stratum AND periods.year - 1 = earlier.year AND periods.part = earlier.part
{%- endmacro %}
{# 8cbf75f295e3cb38 #}
{% macro _duckdb_late_figures(call) -%}
SELECT
  stratum,
  year,
  part,
  is_recent,
  has_small_part,
  had_small_part,
  CASE WHEN has_births THEN known_births END AS births_registered,
  CASE WHEN has_births THEN weighted_births END AS births_all,
  of_worth * known_worth AS tfr_registered,
  of_worth * weighted_worth AS tfr,
  of_worth * CASE
    WHEN weighted_worth - margin < known_worth
    THEN LEAST(known_worth, weighted_worth)
    ELSE weighted_worth - margin
  END AS tfr_lower,
  of_worth * (
    weighted_worth + margin
  ) AS tfr_upper,
  tfr_year_before,
  CASE WHEN is_final THEN of_worth * final_worth END AS tfr_final,
  NULLIF(
    CONCAT_WS(
      '',
      null_finding,
      estimate_finding,
      note_finding,
      CASE WHEN null_finding IS NULL AND of_worth IS NULL THEN '<<year_without_women>>' END,
      CAST(NULL AS TEXT)
    ),
    ''
  ) AS findings
FROM tfr__late_figures__usable AS usable
{%- endmacro %}
{# fa6a434e8cc11f6b #}
{% macro _duckdb_rates__by_order(call) -%}
SELECT
  pooled.stratum,
  pooled.year,
  pooled.part,
  pooled.age,
  pooled.age_width,
  numbers.n AS birth_order,
  pooled.has_rate,
  pooled.exposure,
  CASE
    WHEN numbers.n = 0
    THEN pooled.births_all
    ELSE CASE numbers.n
      WHEN 1
      THEN pooled.births_1
      WHEN 2
      THEN pooled.births_2
      WHEN 3
      THEN pooled.births_3
      WHEN 4
      THEN pooled.births_4
      WHEN 5
      THEN pooled.births_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN pooled.births_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN pooled.births_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN pooled.births_8 ELSE NULL END
    END
  END AS cell_births
FROM tfr__period_cells AS pooled
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= pooled.open_order AND NOT pooled.age IS NULL
{%- endmacro %}
{# f967b71a0d4bd6e0 #}
{% macro _duckdb_rates(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  birth_order,
  cell_births,
  exposure,
  CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(cell_births AS DOUBLE) / exposure END, 0 * cell_births)
  END AS rate
FROM tfr__rates__by_order AS by_order
{%- endmacro %}
{# d0a68bdc911d4b27 #}
{% macro _duckdb_late_sums__valued_v2(call) -%}
SELECT
  born.*,
  CASE WHEN hidden.hidden_bands > 0 THEN 1 WHEN NOT born.age IS NULL THEN single.worth END AS worth
FROM tfr__late_births AS born
LEFT JOIN tfr__late_sums__reach AS reach
  ON born.stratum = reach.stratum AND born.year = reach.year AND born.part = reach.part
LEFT JOIN tfr__late_sums__single AS single
  ON born.stratum = single.stratum
  AND born.year = single.year
  AND born.part = single.part
  AND LEAST(GREATEST(born.age, reach.youngest), reach.oldest) = single.single_age
LEFT JOIN tfr__nothing_hidden AS hidden
  ON born.stratum = hidden.stratum AND born.year = hidden.year AND born.part = hidden.part
{%- endmacro %}
{# 186088d9ebd1a340 #}
{% macro _duckdb_late_figures__scales_v2(call) -%}
SELECT
  own.stratum,
  own.year,
  own.part,
  CASE
    WHEN own.births_all = 0
    THEN 1
    ELSE own.births_all / NULLIF(COALESCE(SUM(CASE WHEN sums.kind <> 'known' THEN sums.births_all END), 0), 0)
  END AS of_births,
  CASE
    WHEN own.worth = 0
    THEN 1
    ELSE own.worth / NULLIF(
      COALESCE(
        SUM(CASE WHEN sums.kind <> 'known' THEN sums.worth END) * (
          COALESCE(SUM(CASE WHEN sums.kind <> 'known' THEN sums.births_all END), 0) / NULLIF((
            SUM(CASE WHEN sums.kind <> 'known' THEN sums.aged END)
          ), 0)
        ),
        0
      ),
      0
    )
  END AS of_worth,
  COALESCE(SUM(CASE WHEN sums.kind = 'known' THEN sums.births_all END), 0) AS all_known
FROM tfr__late_figures__of_cells AS own
LEFT JOIN tfr__late_sums AS sums
  ON own.stratum = sums.stratum AND own.year = sums.year AND own.part = sums.part AND sums.kind IN ('known', 'all')
GROUP BY
  own.stratum,
  own.year,
  own.part,
  own.births_all,
  own.worth
{%- endmacro %}
{# 97fd01b13be6c0be #}
{% macro _duckdb_late_figures__summed_v2(call) -%}
SELECT
  spans.stratum,
  spans.year,
  spans.part,
  spans.years_back,
  MAX(scales.of_births) AS of_births,
  MAX(scales.of_worth) * (
    365 + CASE
      WHEN spans.counted_year % 4 = 0 AND (
        spans.counted_year % 100 <> 0 OR spans.counted_year % 400 = 0
      )
      THEN 1
      ELSE 0
    END
  ) / (
    (
      (
        367 * (
          spans.last_month + 1
        ) - 362
      ) // 12 - CASE
        WHEN (
          spans.last_month + 1
        ) > 2
        THEN 2 - CASE
          WHEN spans.counted_year % 4 = 0 AND (
            spans.counted_year % 100 <> 0 OR spans.counted_year % 400 = 0
          )
          THEN 1
          ELSE 0
        END
        ELSE 0
      END
    ) - (
      (
        367 * (
          (
            spans.part - 1
          ) * 12 + 1
        ) - 362
      ) // 12 - CASE
        WHEN (
          (
            spans.part - 1
          ) * 12 + 1
        ) > 2
        THEN 2 - CASE
          WHEN spans.counted_year % 4 = 0 AND (
            spans.counted_year % 100 <> 0 OR spans.counted_year % 400 = 0
          )
          THEN 1
          ELSE 0
        END
        ELSE 0
      END
    )
  ) AS of_worth,
  MAX(scales.all_known) AS all_known,
  COALESCE(SUM(CASE WHEN sums.kind = 'known' THEN sums.births_all END), 0) AS known_births,
  COALESCE(SUM(CASE WHEN sums.kind = 'weighted' THEN sums.births_all END), 0) AS weighted_births,
  COALESCE(
    SUM(CASE WHEN sums.kind = 'all' THEN sums.worth END) * (
      COALESCE(SUM(CASE WHEN sums.kind = 'all' THEN sums.births_all END), 0) / NULLIF((
        SUM(CASE WHEN sums.kind = 'all' THEN sums.aged END)
      ), 0)
    ),
    0
  ) AS final_worth,
  COALESCE(
    SUM(CASE WHEN sums.kind = 'known' THEN sums.worth END) * (
      COALESCE(SUM(CASE WHEN sums.kind = 'known' THEN sums.births_all END), 0) / NULLIF((
        SUM(CASE WHEN sums.kind = 'known' THEN sums.aged END)
      ), 0)
    ),
    0
  ) AS known_worth,
  COALESCE(
    SUM(CASE WHEN sums.kind = 'weighted' THEN sums.worth END) * (
      COALESCE(SUM(CASE WHEN sums.kind = 'weighted' THEN sums.births_all END), 0) / NULLIF((
        SUM(CASE WHEN sums.kind = 'weighted' THEN sums.aged END)
      ), 0)
    ),
    0
  ) AS weighted_worth,
  COALESCE(
    SUM(CASE WHEN sums.kind = 'in doubt' THEN sums.worth END) * (
      COALESCE(SUM(CASE WHEN sums.kind = 'in doubt' THEN sums.births_all END), 0) / NULLIF((
        SUM(CASE WHEN sums.kind = 'in doubt' THEN sums.aged END)
      ), 0)
    ),
    0
  ) AS doubtful_worth
FROM tfr__late_figures__spans AS spans
INNER JOIN tfr__late_figures__scales AS scales
  ON spans.stratum = scales.stratum AND spans.counted_year = scales.year AND spans.part = scales.part
LEFT JOIN tfr__late_sums AS sums
  ON spans.stratum = sums.stratum
  AND spans.counted_year = sums.year
  AND spans.part = sums.part
  AND spans.last_month >= sums.month
GROUP BY
  spans.stratum,
  spans.year,
  spans.part,
  spans.years_back,
  spans.counted_year,
  spans.last_month
{%- endmacro %}
{# 3674265176f8fcb6 #}
{% macro _duckdb_late_figures__usable_v2(call) -%}
SELECT
  periods.*,
  periods.null_finding IS NULL OR periods.null_finding = '<<year_without_women>>' AS has_births,
  CASE WHEN periods.null_finding IS NULL THEN own.of_worth END AS of_worth,
  own.of_births * own.known_births AS known_births,
  CASE WHEN periods.estimate_finding IS NULL THEN own.of_births * own.weighted_births END AS weighted_births,
  own.final_worth,
  periods.is_open
  AND (
    own.known_births < NULL OR own.all_known - own.known_births > 1e-6 AND own.all_known - own.known_births < NULL
  ) AS has_small_part,
  periods.is_open
  AND (
    a_year_ago.known_births < NULL
    OR a_year_ago.all_known - a_year_ago.known_births > 1e-6
    AND a_year_ago.all_known - a_year_ago.known_births < NULL
  ) AS had_small_part,
  own.known_worth,
  CASE WHEN periods.estimate_finding IS NULL THEN own.weighted_worth END AS weighted_worth,
  1.959964 * own.doubtful_worth AS margin,
  CASE
    WHEN COALESCE(earlier.null_finding, earlier.estimate_finding) IS NULL
    THEN a_year_ago.of_worth * a_year_ago.weighted_worth
  END AS tfr_year_before
FROM tfr__late_periods AS periods
INNER JOIN tfr__late_figures__summed AS own
  ON periods.stratum = own.stratum AND periods.year = own.year AND periods.part = own.part AND own.years_back = 0
LEFT JOIN tfr__late_figures__summed AS a_year_ago
  ON periods.stratum = a_year_ago.stratum
  AND periods.year = a_year_ago.year
  AND periods.part = a_year_ago.part
  AND a_year_ago.years_back = 1
LEFT JOIN tfr__late_periods AS earlier
  ON periods.stratum = earlier.stratum AND periods.year - 1 = earlier.year AND periods.part = earlier.part
{%- endmacro %}
{# 609830f7fdc7cd41 #}
{% macro _duckdb_late_figures_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  is_recent,
  has_small_part,
  had_small_part,
  CASE WHEN has_births THEN known_births END AS births_registered,
  CASE WHEN has_births THEN weighted_births END AS births_all,
  of_worth * known_worth AS tfr_registered,
  of_worth * weighted_worth AS tfr,
  of_worth * CASE
    WHEN weighted_worth - margin < known_worth
    THEN LEAST(known_worth, weighted_worth)
    ELSE weighted_worth - margin
  END AS tfr_lower,
  of_worth * (
    weighted_worth + margin
  ) AS tfr_upper,
  tfr_year_before,
  CASE WHEN is_final THEN of_worth * final_worth END AS tfr_final,
  NULLIF(
    CONCAT_WS(
      '',
      null_finding,
      estimate_finding,
      note_finding,
      CASE WHEN null_finding IS NULL AND of_worth IS NULL THEN '<<year_without_women>>' END,
      CASE WHEN null_finding IS NULL AND NOT is_final THEN '<<not_yet_final>>' END
    ),
    ''
  ) AS findings
FROM tfr__late_figures__usable AS usable
{%- endmacro %}
{# a6a9d450cb296007 #}
{% macro _duckdb_bounded_tfr__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX((
    CAST(age_width AS DOUBLE) / NULLIF(exposure, 0)
  )) * COALESCE((
    SUM(squares_all)
  ) / NULLIF((
    SUM(births_all)
  ), 0), 1) AS heaviest,
  SUM(exposure) AS women,
  BOOL_OR(CAST(exposure = 0 AND age + age_width > 15 AND age < 45 AS BOOLEAN)) AS has_empty_age
FROM tfr__period_cells AS period_cells
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 37576c27fc6e0f1d #}
{% macro _duckdb_bounded_tfr(call) -%}
SELECT
  summed.stratum,
  summed.year,
  summed.part,
  summed.women,
  summed.has_empty_age,
  CASE WHEN NOT own.tfr_all IS NULL THEN own.births_all END AS births_all,
  own.tfr_all AS tfr,
  CASE
    WHEN own.tfr_all + own.variance_all IS NULL
    THEN NULL
    WHEN own.tfr_all = 0
    THEN 0
    ELSE own.tfr_all * POWER(
      GREATEST(
        0,
        1 - own.variance_all / (
          9 * own.tfr_all * own.tfr_all
        ) + (
          -1.959964
        ) * (
          SQRT(CASE WHEN own.variance_all < 0 THEN 0 ELSE own.variance_all END)
        ) / (
          3 * own.tfr_all
        )
      ),
      3
    )
  END AS tfr_lower,
  CASE
    WHEN NOT own.variance_all IS NULL
    THEN (
      own.tfr_all + summed.heaviest
    ) * POWER(
      GREATEST(
        0,
        1 - (
          own.variance_all + summed.heaviest * summed.heaviest
        ) / (
          9 * (
            own.tfr_all + summed.heaviest
          ) * (
            own.tfr_all + summed.heaviest
          )
        ) + 1.959964 * (
          SQRT(
            CASE
              WHEN (
                own.variance_all + summed.heaviest * summed.heaviest
              ) < 0
              THEN 0
              ELSE own.variance_all + summed.heaviest * summed.heaviest
            END
          )
        ) / (
          3 * (
            own.tfr_all + summed.heaviest
          )
        )
      ),
      3
    )
  END AS tfr_upper,
  own.mean_age_all AS mean_age,
  own.mean_age_1 AS mean_age_first,
  own.findings
FROM tfr__bounded_tfr__summed AS summed
INNER JOIN tfr__conventional AS own
  ON summed.stratum = own.stratum AND summed.year = own.year AND summed.part = own.part
{%- endmacro %}
{# 8fde8547eb56a427 #}
{% macro _duckdb_areas__taking_part(call) -%}
SELECT
  cells.stratum,
  CAST(CASE WHEN cells.stratum <= 0 THEN ABS(cells.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
  cells.year,
  cells.part,
  cells.age,
  cells.age_width,
  cells.exposure,
  cells.squares_all,
  own.tfr,
  own.women
FROM tfr__period_cells AS cells
INNER JOIN tfr__bounded_tfr AS own
  ON cells.stratum = own.stratum AND cells.year = own.year AND cells.part = own.part
LEFT JOIN tfr__hidden_periods AS hidden
  ON own.stratum = hidden.stratum AND own.year = hidden.year AND own.part = hidden.part
WHERE
  own.stratum <> 0
  AND NOT own.tfr IS NULL
  AND NOT own.has_empty_age
  AND cells.exposure > 0
  AND NOT COALESCE(hidden.hides_row, FALSE)
{%- endmacro %}
{# fdf31a4165fbb887 #}
{% macro _duckdb_areas__pooled(call) -%}
SELECT
  tier,
  year,
  part,
  age,
  age_width,
  SUM(squares_all) / SUM(exposure) AS rate
FROM tfr__areas__taking_part AS taking_part
GROUP BY
  tier,
  year,
  part,
  age,
  age_width
{%- endmacro %}
{# 7418c42b593e542e #}
{% macro _duckdb_areas__summed(call) -%}
SELECT
  own.stratum,
  own.tier,
  own.year,
  own.part,
  MAX(own.tfr) AS y,
  LN(MAX(own.women)) AS z,
  SUM(own.age_width * own.age_width * pooled.rate / own.exposure) AS v
FROM tfr__areas__taking_part AS own
INNER JOIN tfr__areas__pooled AS pooled
  ON own.tier = pooled.tier
  AND own.year = pooled.year
  AND own.part = pooled.part
  AND own.age = pooled.age
  AND own.age_width = pooled.age_width
GROUP BY
  own.stratum,
  own.tier,
  own.year,
  own.part
{%- endmacro %}
{# 0c1bcea0312c258a #}
{% macro _duckdb_areas(call) -%}
SELECT
  stratum,
  tier,
  year,
  part,
  y,
  z - AVG(z) OVER one_tier AS z,
  v,
  COUNT(*) OVER one_tier AS n,
  MAX(z) OVER one_tier - MIN(z) OVER one_tier > 1e-9 AS has_slope
FROM tfr__areas__summed AS summed
WINDOW one_tier AS (PARTITION BY tier, year, part)
{%- endmacro %}
{# a989c4ad4e102b02 #}
{% macro _duckdb_area_model__previous(call) -%}
SELECT DISTINCT
  tier,
  year,
  part,
  CAST(0 AS DOUBLE) AS next_a
FROM tfr__areas AS areas
WHERE
  n >= 10 AND v > 0
{%- endmacro %}
{# 35c285e6dbe504e1 #}
{% macro _duckdb_area_model__fitted(call) -%}
SELECT
  tier,
  year,
  part,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous AS previous
    ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
) AS weighed
GROUP BY
  tier,
  year,
  part
{%- endmacro %}
{# 25518f3b19c266da #}
{% macro _duckdb_area_model__previous_2(call) -%}
SELECT
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted AS fitted
    ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{# 4acaa922b7e374c2 #}
{% macro _duckdb_area_model__fitted_3(call) -%}
SELECT
  tier,
  year,
  part,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_2 AS previous
    ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
) AS weighed
GROUP BY
  tier,
  year,
  part
{%- endmacro %}
{# ffaf896bb38c1844 #}
{% macro _duckdb_area_model__previous_4(call) -%}
SELECT
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_3 AS fitted
    ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{# 2acfec2efb9e0086 #}
{% macro _duckdb_area_model__fitted_5(call) -%}
SELECT
  tier,
  year,
  part,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_4 AS previous
    ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
) AS weighed
GROUP BY
  tier,
  year,
  part
{%- endmacro %}
{# 6dc69cc39e13d83a #}
{% macro _duckdb_area_model__previous_6(call) -%}
SELECT
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_5 AS fitted
    ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{# 79bb51a26cf1c044 #}
{% macro _duckdb_area_model__fitted_7(call) -%}
SELECT
  tier,
  year,
  part,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_6 AS previous
    ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
) AS weighed
GROUP BY
  tier,
  year,
  part
{%- endmacro %}
{# d5da441fe6f61752 #}
{% macro _duckdb_area_model__previous_8(call) -%}
SELECT
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_7 AS fitted
    ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{# bddf9f0752892470 #}
{% macro _duckdb_area_model__fitted_9(call) -%}
SELECT
  tier,
  year,
  part,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_8 AS previous
    ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
) AS weighed
GROUP BY
  tier,
  year,
  part
{%- endmacro %}
{# 7459283252e24805 #}
{% macro _duckdb_area_model__previous_10(call) -%}
SELECT
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_9 AS fitted
    ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{# 38f9089f861e05b1 #}
{% macro _duckdb_area_model__fitted_11(call) -%}
SELECT
  tier,
  year,
  part,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_10 AS previous
    ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
) AS weighed
GROUP BY
  tier,
  year,
  part
{%- endmacro %}
{# 0a2d11d32eca74b8 #}
{% macro _duckdb_area_model__previous_12(call) -%}
SELECT
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_11 AS fitted
    ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{# 1c4f6c00a9be2ed3 #}
{% macro _duckdb_area_model__fitted_13(call) -%}
SELECT
  tier,
  year,
  part,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_12 AS previous
    ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
) AS weighed
GROUP BY
  tier,
  year,
  part
{%- endmacro %}
{# b07c8a0b0b1f23bd #}
{% macro _duckdb_area_model__previous_14(call) -%}
SELECT
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_13 AS fitted
    ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{# a51578991e171f7b #}
{% macro _duckdb_area_model__fitted_15(call) -%}
SELECT
  tier,
  year,
  part,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_14 AS previous
    ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
) AS weighed
GROUP BY
  tier,
  year,
  part
{%- endmacro %}
{# 889d43da75a703d0 #}
{% macro _duckdb_area_model__previous_16(call) -%}
SELECT
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_15 AS fitted
    ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{# 73fd1266c5103ebd #}
{% macro _duckdb_area_model__fitted_17(call) -%}
SELECT
  tier,
  year,
  part,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_16 AS previous
    ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
) AS weighed
GROUP BY
  tier,
  year,
  part
{%- endmacro %}
{# c7754898863505d8 #}
{% macro _duckdb_area_model(call) -%}
SELECT
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_17 AS fitted
    ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY
  tier,
  year,
  part,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{# fe620f0b3d85498e #}
{% macro _duckdb_shrunk_figures__weighed(call) -%}
SELECT
  own.*,
  areas.n,
  areas.v / (
    fit.a + areas.v
  ) AS s,
  fit.mean_y + COALESCE(fit.sum_zy / fit.sum_zz, 0) * (
    areas.z - fit.mean_z
  ) AS expected,
  fit.a,
  1 / fit.sum_u + COALESCE(POWER(areas.z - fit.mean_z, 2) / fit.sum_zz, 0) + 4 * areas.n / (
    fit.a + areas.v
  ) / POWER(fit.sum_u, 2) AS of_fitting
FROM tfr__bounded_tfr AS own
LEFT JOIN tfr__areas AS areas
  ON own.stratum = areas.stratum AND own.year = areas.year AND own.part = areas.part
LEFT JOIN tfr__area_model AS fit
  ON areas.tier = fit.tier AND areas.year = fit.year AND areas.part = fit.part
{%- endmacro %}
{# 8909625d3bebba9b #}
{% macro _duckdb_shrunk_figures__shrunk(call) -%}
SELECT
  *,
  tfr + s * (
    expected - tfr
  ) AS estimate,
  SQRT(a * s + s * s * of_fitting) AS se
FROM tfr__shrunk_figures__weighed AS weighed
{%- endmacro %}
{# 4dfdc069888e6325 #}
{% macro _duckdb_shrunk_figures(call) -%}
SELECT
  stratum,
  year,
  part,
  births_all,
  tfr,
  tfr_lower,
  tfr_upper,
  CASE WHEN estimate < 0 THEN 0 ELSE estimate END AS tfr_shrunk,
  se AS tfr_shrunk_se,
  CASE WHEN (
    estimate - 1.959964 * se
  ) < 0 THEN 0 ELSE estimate - 1.959964 * se END AS tfr_shrunk_lower,
  CASE WHEN (
    estimate + 1.959964 * se
  ) < 0 THEN 0 ELSE estimate + 1.959964 * se END AS tfr_shrunk_upper,
  s AS shrinkage,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      CASE
        WHEN tfr IS NULL OR stratum = 0
        THEN NULL
        WHEN n IS NULL
        THEN '<<area_has_empty_ages>>'
        WHEN n < 10
        THEN '<<too_few_areas>>'
        WHEN s IS NULL
        THEN '<<no_births_in_any_area>>'
        WHEN n < 30
        THEN '<<few_areas>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__shrunk_figures__shrunk AS shrunk
{%- endmacro %}
{# 55ea7adf920b99a9 #}
{% macro _duckdb_headline_figures__mothers(call) -%}
SELECT
  stratum,
  year,
  part,
  SUM(births_all) AS births_all,
  (
    SUM(sum_of_ages)
  ) / NULLIF((
    SUM(births_all)
  ), 0) AS mean_age
FROM tfr__band_births AS band_births
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# b672769d96282a3c #}
{% macro _duckdb_age_schedules__rated(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  exposure,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END, 0 * births_all)
  END AS rate
FROM tfr__period_cells AS period_cells
{%- endmacro %}
{# 2ba63cb673f6b405 #}
{% macro _duckdb_age_schedules__placed(call) -%}
SELECT
  *,
  SUM(age_width * rate) OVER (PARTITION BY stratum, year, part) / 2 - COALESCE(
    SUM((
      age_width * rate
    )) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) AS to_half
FROM tfr__age_schedules__rated AS rated
{%- endmacro %}
{# eb7afb6842559823 #}
{% macro _duckdb_age_schedules(call) -%}
SELECT
  stratum,
  year,
  part,
  (
    SQRT(
      FLOOR(
        1e11 * ABS(
          (
            (
              (
                SUM(
                  (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * (
                    age + CAST(age_width AS DOUBLE) / 2 - 30
                  ) * rate * age_width
                )
              ) / NULLIF((
                SUM(CAST(rate AS DOUBLE) * age_width)
              ), 0)
            ) - POWER(
              (
                30 + (
                  CASE
                    WHEN COUNT((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate * age_width
                    )) = COUNT(*)
                    THEN SUM((
                      (
                        age + CAST(age_width AS DOUBLE) / 2 - 30
                      ) * rate * age_width
                    ))
                  END / NULLIF((
                    SUM(CAST(rate AS DOUBLE) * age_width)
                  ), 0)
                )
              ) - 30,
              2
            )
          )
        )
      ) / 1e11
    )
  ) AS sd_age,
  MIN(CASE WHEN to_half > 0 AND to_half <= age_width * rate * (
    1 + 1e-12
  ) THEN age + to_half / rate END) AS median_age,
  CASE
    WHEN SUM(CASE WHEN age >= 15 AND age + age_width <= 45 THEN age_width END) = 30
    THEN SUM(CASE WHEN age BETWEEN 15 AND 44 THEN exposure END)
  END AS women_15_to_44
FROM tfr__age_schedules__placed AS placed
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# dc3b385a47bafc64 #}
{% macro _duckdb_net_fertility__single(call) -%}
SELECT
  stratum,
  year,
  part,
  UNNEST(GENERATE_SERIES(age, age + age_width - 1)) AS single_age,
  CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END, 0 * births_all)
  END AS rate
FROM tfr__period_cells AS period_cells
WHERE
  NOT {{ call.sql.survivors }} IS NULL AND NOT age IS NULL
{%- endmacro %}
{# 7fa997e764df364e #}
{% macro _duckdb_net_fertility(call) -%}
SELECT
  single.stratum,
  single.year,
  single.part,
  CASE
    WHEN COUNT(CASE WHEN single.rate = 0 THEN 0 ELSE single.rate * years_lived.lived END) = COUNT(*)
    THEN SUM(CASE WHEN single.rate = 0 THEN 0 ELSE single.rate * years_lived.lived END)
  END AS children
FROM tfr__net_fertility__single AS single
LEFT JOIN tfr__years_lived AS years_lived
  ON single.stratum = years_lived.stratum
  AND single.year = years_lived.year
  AND single.part = years_lived.part
  AND single.single_age = years_lived.age
GROUP BY
  single.stratum,
  single.year,
  single.part
{%- endmacro %}
{# 2734659aa6853108 #}
{% macro _duckdb_headline_figures__joined(call) -%}
SELECT
  own.*,
  born.has_all_births,
  born.findings AS birth_findings,
  CASE WHEN born.has_all_births THEN COALESCE(own.births_all, mothers.births_all, born.births_all, 0) END AS counted,
  CASE WHEN born.has_all_births THEN mothers.mean_age END AS mean_age_of_mothers,
  CASE WHEN own.tfr > 0 THEN ages.sd_age END AS sd_age,
  CASE WHEN own.tfr > 0 THEN ages.median_age END AS median_age,
  ages.women_15_to_44,
  period_people.person_years,
  CASE WHEN NOT own.tfr IS NULL THEN net_fertility.children END AS children,
  CASE
    WHEN NOT {{ call.sql.sex_ratio }} IS NULL OR NOT born.has_all_births
    THEN NULL
    WHEN 2 * (
      born.boys + born.girls
    ) < born.births_all
    THEN '<<mostly_unknown_sex>>'
    WHEN born.girls = 0
    THEN '<<no_girls>>'
  END AS sex_finding,
  CASE WHEN born.has_all_births THEN born.boys / NULLIF(born.girls, 0) END AS boys_a_girl,
  CASE
    WHEN born.has_all_births AND 2 * born.of_known_plurality < born.births_all
    THEN '<<mostly_unknown_plurality>>'
  END AS twin_finding,
  CASE WHEN born.has_all_births THEN 1000 * (
    born.twins / NULLIF(born.of_known_plurality, 0)
  ) END AS twin_rate
FROM tfr__bounded_tfr AS own
INNER JOIN tfr__birth_traits AS born
  ON own.stratum = born.stratum AND own.year = born.year AND own.part = born.part
INNER JOIN tfr__age_schedules AS ages
  ON own.stratum = ages.stratum AND own.year = ages.year AND own.part = ages.part
LEFT JOIN tfr__headline_figures__mothers AS mothers
  ON own.stratum = mothers.stratum AND own.year = mothers.year AND own.part = mothers.part
LEFT JOIN tfr__period_people AS period_people
  ON own.stratum = period_people.stratum AND own.year = period_people.year AND own.part = period_people.part
LEFT JOIN tfr__net_fertility AS net_fertility
  ON own.stratum = net_fertility.stratum AND own.year = net_fertility.year AND own.part = net_fertility.part
{%- endmacro %}
{# fd66448eb183bc29 #}
{% macro _duckdb_headline_figures__sexed(call) -%}
SELECT
  *,
  COALESCE(CAST({{ call.sql.sex_ratio }} AS DOUBLE), CASE WHEN sex_finding IS NULL THEN boys_a_girl END) AS s
FROM tfr__headline_figures__joined AS joined
{%- endmacro %}
{# 53c702500d93cf8f #}
{% macro _duckdb_headline_figures(call) -%}
SELECT
  stratum,
  year,
  part,
  counted AS births_all,
  tfr,
  tfr_lower,
  tfr_upper,
  CASE
    WHEN NOT tfr IS NULL
    THEN 1000 * CASE WHEN women_15_to_44 > 0 THEN CAST(counted AS DOUBLE) / women_15_to_44 END
  END AS gfr,
  CASE
    WHEN person_years >= COALESCE(women_15_to_44, 0)
    THEN 1000 * CASE WHEN person_years > 0 THEN CAST(counted AS DOUBLE) / person_years END
  END AS cbr,
  tfr / (
    1 + s
  ) AS grr,
  children / (
    1 + s
  ) AS nrr,
  s AS boys_a_girl,
  CASE WHEN twin_finding IS NULL THEN twin_rate END AS twin_rate,
  mean_age,
  mean_age_first,
  mean_age_of_mothers,
  median_age,
  sd_age,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      birth_findings,
      sex_finding,
      twin_finding,
      CASE WHEN NOT tfr + counted IS NULL AND women_15_to_44 IS NULL THEN '<<no_break_at_15_and_45>>' END,
      CASE
        WHEN NOT {{ call.sql.people }} IS NULL AND has_all_births AND person_years IS NULL
        THEN CASE WHEN {{ call.sql.areas }} IS NULL THEN '<<no_people>>' ELSE '<<no_people_in_area>>' END
      END,
      CASE WHEN person_years < women_15_to_44 THEN '<<too_few_people>>' END,
      CASE
        WHEN NOT {{ call.sql.survivors }} IS NULL AND NOT tfr IS NULL AND children IS NULL
        THEN '<<no_survivors>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__headline_figures__sexed AS sexed
{%- endmacro %}
{# 9a6c5643cecad4f2 #}
{% macro _duckdb_survey_grid__periods(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year
FROM (
  SELECT DISTINCT
    {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
    is_total
  FROM tfr__survey_counts AS survey_counts
) AS observed
CROSS JOIN tfr__survey_periods AS survey_periods
{%- endmacro %}
{# a3656e84646ddb23 #}
{% macro _duckdb_survey_grid__age_groups(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  UNNEST(
    GENERATE_SERIES(
      CAST({{ call.sql.min_age }} AS INT),
      CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT),
      CAST(GREATEST({{ call.sql.age_width }}, 1) AS INT)
    )
  ) AS age
FROM tfr__survey_grid__periods AS periods
{%- endmacro %}
{# 0585bc3d4bd3df08 #}
{% macro _duckdb_survey_grid(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  'rate' AS measure,
  age
FROM tfr__survey_grid__age_groups AS age_groups
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  'gfr' AS measure,
  0 AS age
FROM tfr__survey_grid__periods AS periods
{%- endmacro %}
{# 5795507288896bfb #}
{% macro _duckdb_survey_ratios__parts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  'rate' AS measure,
  {{ call.sql.min_age }} + (
    age - {{ call.sql.min_age }}
  ) // GREATEST({{ call.sql.age_width }}, 1) * GREATEST({{ call.sql.age_width }}, 1) AS age,
  design_stratum,
  psu,
  weighted_births,
  unweighted_births,
  squared_weights,
  exposure,
  age AS single_age
FROM tfr__survey_counts AS survey_counts
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  'gfr' AS measure,
  0 AS age,
  design_stratum,
  psu,
  weighted_births,
  unweighted_births,
  squared_weights,
  CASE WHEN age BETWEEN 15 AND 44 THEN exposure ELSE 0 END AS exposure,
  age AS single_age
FROM tfr__survey_counts AS survey_counts
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  NULL AS design_stratum,
  NULL AS psu,
  0 AS weighted_births,
  0 AS unweighted_births,
  0 AS squared_weights,
  0 AS exposure,
  NULL AS single_age
FROM tfr__survey_grid AS survey_grid
{%- endmacro %}
{# 0d074be356e977c9 #}
{% macro _duckdb_survey_ratios__by_cluster(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  design_stratum,
  psu,
  SUM(weighted_births) AS cluster_births,
  SUM(unweighted_births) AS cluster_count,
  SUM(squared_weights) AS cluster_squares,
  SUM(exposure) AS cluster_exposure,
  MIN(single_age) AS cluster_youngest,
  MAX(single_age) AS cluster_oldest
FROM tfr__survey_ratios__parts AS parts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  design_stratum,
  psu
{%- endmacro %}
{# 8d843789d5469ad8 #}
{% macro _duckdb_survey_ratios__with_totals(call) -%}
SELECT
  *,
  SUM(cluster_births) OVER ratio AS weighted_births,
  SUM(cluster_count) OVER ratio AS unweighted_births,
  SUM(cluster_exposure) OVER ratio AS exposure,
  MIN(cluster_youngest) OVER ratio AS youngest,
  MAX(cluster_oldest) OVER ratio AS oldest,
  SUM(CASE WHEN cluster_exposure > 0 THEN 1 ELSE 0 END) OVER ratio AS holding_clusters
FROM tfr__survey_ratios__by_cluster AS by_cluster
WINDOW ratio AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, is_total, year, measure, age
)
{%- endmacro %}
{# daa42ca681cb9646 #}
{% macro _duckdb_survey_ratios(call) -%}
SELECT
  {% for n in call.strata %}with_totals.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  with_totals.is_total,
  with_totals.year,
  with_totals.measure,
  with_totals.age,
  with_totals.design_stratum,
  with_totals.psu,
  with_totals.weighted_births,
  with_totals.unweighted_births,
  with_totals.exposure,
  CASE WHEN NOT {{ call.sql.linked }} THEN holding_clusters END AS holding_clusters,
  with_totals.youngest,
  with_totals.oldest,
  LEAST({{ call.sql.age_width }}, {{ call.sql.max_age }} + 1 - with_totals.age) AS width,
  with_totals.weighted_births / NULLIF(with_totals.exposure, 0) AS estimate,
  CASE
    WHEN {{ call.sql.linked }}
    THEN SQRT(with_totals.cluster_squares)
    ELSE with_totals.cluster_births - with_totals.weighted_births / NULLIF(with_totals.exposure, 0) * with_totals.cluster_exposure
  END / NULLIF(
    CASE
      WHEN {{ call.sql.se }} = 'taylor'
      THEN with_totals.exposure
      WHEN with_totals.holding_clusters > 1
      THEN with_totals.cluster_exposure - with_totals.exposure
    END,
    0
  ) AS deviation
FROM tfr__survey_ratios__with_totals AS with_totals
{%- endmacro %}
{# 51e9ca6eef238773 #}
{% macro _duckdb_survey_deviations__rates(call) -%}
SELECT
  *,
  age + CAST(width AS DOUBLE) / 2 AS mid_age
FROM tfr__survey_ratios AS survey_ratios
WHERE
  measure = 'rate'
{%- endmacro %}
{# bfdcf78e68a2c317 #}
{% macro _duckdb_survey_deviations__with_totals(call) -%}
SELECT
  *,
  MAX(CASE WHEN estimate IS NULL THEN 1 ELSE 0 END) OVER all_ages AS lacks_an_age,
  SUM(CASE WHEN psu IS NULL THEN width * estimate END) OVER all_ages AS tfr,
  SUM(CASE WHEN psu IS NULL THEN mid_age * width * estimate END) OVER all_ages AS moment
FROM tfr__survey_deviations__rates AS rates
WINDOW all_ages AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, is_total, year
)
{%- endmacro %}
{# b6f3d4a368a48f5f #}
{% macro _duckdb_survey_deviations__by_cluster(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  design_stratum,
  psu,
  MAX(CASE WHEN lacks_an_age = 0 THEN tfr END) AS tfr,
  MAX(CASE WHEN lacks_an_age = 0 THEN moment / NULLIF(tfr, 0) END) AS mean_age,
  CASE WHEN COUNT(deviation) = COUNT(*) THEN SUM(width * deviation) END AS tfr_deviation,
  SUM((
    mid_age - moment / NULLIF(tfr, 0)
  ) * width * deviation) AS moment_deviation
FROM tfr__survey_deviations__with_totals AS with_totals
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  design_stratum,
  psu
{%- endmacro %}
{# 08c98f74e850fc09 #}
{% macro _duckdb_survey_deviations(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  design_stratum,
  psu,
  estimate,
  deviation
FROM tfr__survey_ratios AS survey_ratios
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  'tfr' AS measure,
  0 AS age,
  design_stratum,
  psu,
  tfr AS estimate,
  tfr_deviation AS deviation
FROM tfr__survey_deviations__by_cluster AS by_cluster
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  'mean_age' AS measure,
  0 AS age,
  design_stratum,
  psu,
  mean_age AS estimate,
  moment_deviation / CASE
    WHEN {{ call.sql.se }} = 'taylor'
    THEN NULLIF(tfr, 0)
    WHEN tfr + tfr_deviation > 1e-9
    THEN tfr + tfr_deviation
  END AS deviation
FROM tfr__survey_deviations__by_cluster AS by_cluster
{%- endmacro %}
{# 5fd869372600ebc5 #}
{% macro _duckdb_survey_errors__by_stratum(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  design_stratum,
  MAX(estimate) AS estimate,
  COUNT(psu) AS present,
  COUNT(*) - COUNT(deviation) AS undefined,
  SUM(deviation) AS total,
  SUM(deviation * deviation) AS squares
FROM tfr__survey_deviations AS survey_deviations
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  design_stratum
{%- endmacro %}
{# 461392cd944cab7d #}
{% macro _duckdb_survey_errors__summed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  MAX(estimate) AS estimate,
  SUM(undefined) AS undefined,
  SUM(squares) AS squares,
  SUM(CASE WHEN sampled > 1 THEN GREATEST(sampled * squares - total * total, 0) / (
    sampled - 1
  ) ELSE squares END) AS taylor,
  SUM(CASE WHEN sampled = 1 THEN 1 ELSE 0 END) AS lone_clusters,
  CAST(MAX(SUM(present)) OVER (
    PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, is_total, year
  ) AS DOUBLE) AS subgroup_clusters
FROM tfr__survey_errors__by_stratum AS by_stratum
LEFT JOIN tfr__survey_strata AS survey_strata
  USING (design_stratum)
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age
{%- endmacro %}
{# f91ce509783dd8f1 #}
{% macro _duckdb_survey_errors(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  estimate,
  CASE WHEN {{ call.sql.se }} = 'taylor' THEN lone_clusters ELSE 0 END AS lone_clusters,
  CASE
    WHEN estimate > 0 AND undefined = 0 AND (
      subgroup_clusters > 1 OR {{ call.sql.linked }}
    )
    THEN CASE
      WHEN {{ call.sql.se }} = 'taylor'
      THEN SQRT(taylor)
      ELSE CASE WHEN subgroup_clusters > 1 THEN SQRT(squares * (
        subgroup_clusters - 1
      ) / subgroup_clusters) END
    END
  END AS standard_error
FROM tfr__survey_errors__summed AS summed
{%- endmacro %}
{# 9f8da3bda6f226ea #}
{% macro _duckdb_survey_estimates__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  estimate,
  standard_error,
  lone_clusters,
  NULL AS width,
  NULL AS weighted_births,
  NULL AS unweighted_births,
  NULL AS exposure,
  NULL AS holding_clusters,
  NULL AS youngest,
  NULL AS oldest
FROM tfr__survey_errors AS survey_errors
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  NULL AS estimate,
  NULL AS standard_error,
  NULL AS lone_clusters,
  width,
  weighted_births,
  unweighted_births,
  exposure,
  holding_clusters,
  youngest,
  oldest
FROM tfr__survey_ratios AS survey_ratios
WHERE
  psu IS NULL
{%- endmacro %}
{# 1d1882a339b8c18f #}
{% macro _duckdb_survey_estimates(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CAST(year AS INT) AS year,
  measure,
  CAST(age AS INT) AS age,
  CAST(MAX(width) AS INT) AS width,
  MAX(weighted_births) AS weighted_births,
  CAST(MAX(unweighted_births) AS BIGINT) AS unweighted_births,
  MAX(exposure) AS exposure,
  MAX(estimate) AS estimate,
  CASE WHEN COALESCE(MAX(holding_clusters), 2) > 1 THEN MAX(standard_error) END AS standard_error,
  MAX(holding_clusters) AS holding_clusters,
  CAST(MAX(lone_clusters) AS BIGINT) AS lone_clusters,
  MAX(youngest) AS youngest,
  MAX(oldest) AS oldest
FROM tfr__survey_estimates__stacked AS stacked
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age
{%- endmacro %}
{# 8a9792caf745e824 #}
{% macro _duckdb_survey_figures__side_by_side(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  SUM(weighted_births) FILTER(WHERE
    measure = 'rate') AS weighted_births,
  SUM(unweighted_births) FILTER(WHERE
    measure = 'rate') AS unweighted_births,
  SUM(exposure) FILTER(WHERE
    measure = 'rate') AS exposure,
  MIN(age) FILTER(WHERE
    measure = 'rate' AND estimate IS NULL) AS first_missing_age,
  MIN(holding_clusters) FILTER(WHERE
    measure = 'rate') AS holding_clusters,
  MIN(youngest) FILTER(WHERE
    measure = 'rate') AS youngest,
  MAX(oldest) FILTER(WHERE
    measure = 'rate') AS oldest,
  MIN(youngest) FILTER(WHERE
    measure = 'gfr') AS youngest_of_all,
  MAX(oldest) FILTER(WHERE
    measure = 'gfr') AS oldest_of_all,
  MIN(exposure / width) FILTER(WHERE
    measure = 'rate') AS least_exposure,
  MAX(exposure) FILTER(WHERE
    measure = 'gfr') AS gfr_exposure,
  MAX(lone_clusters) AS lone_clusters,
  MAX(estimate) FILTER(WHERE
    measure = 'tfr') AS tfr,
  MAX(standard_error) FILTER(WHERE
    measure = 'tfr') AS tfr_se,
  MAX(estimate) FILTER(WHERE
    measure = 'gfr') AS gfr,
  MAX(standard_error) FILTER(WHERE
    measure = 'gfr') AS gfr_se,
  MAX(estimate) FILTER(WHERE
    measure = 'mean_age') AS mean_age,
  MAX(standard_error) FILTER(WHERE
    measure = 'mean_age') AS mean_age_se
FROM tfr__survey_estimates AS survey_estimates
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year
{%- endmacro %}
{# acec4a518f319896 #}
{% macro _duckdb_survey_figures__covered(call) -%}
SELECT
  year,
  COUNT(DISTINCT age) AS covered_ages
FROM tfr__survey_counts AS survey_counts
WHERE
  age BETWEEN 15 AND 44 AND exposure > 0
GROUP BY
  year
{%- endmacro %}
{# 59babac3fcd34a76 #}
{% macro _duckdb_survey_figures__checked(call) -%}
SELECT
  *,
  CASE WHEN covered_ages = 30 AND youngest_of_all < 20 AND oldest_of_all >= 40 AND NOT tfr IS NULL THEN 1 END AS gfr_holds
FROM tfr__survey_figures__side_by_side AS side_by_side
LEFT JOIN tfr__survey_figures__covered AS covered
  USING (year)
{%- endmacro %}
{# 54bae89d68be4244 #}
{% macro _duckdb_survey_figures(call) -%}
SELECT
  {% for n in call.strata %}checked.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  checked.is_total,
  year,
  weighted_births,
  CAST(unweighted_births AS BIGINT) AS unweighted_births,
  exposure,
  tfr,
  tfr_se,
  CASE
    WHEN tfr = 0
    THEN 0
    ELSE CASE WHEN NOT tfr_se IS NULL THEN GREATEST(tfr - (
      1.959963984540054 * tfr_se
    ), 0) END
  END AS tfr_lower,
  CASE
    WHEN tfr = 0
    THEN 3.6888794541139363 * (
      usual_weight / NULLIF(least_exposure, 0)
    )
    ELSE tfr + (
      1.959963984540054 * tfr_se
    )
  END AS tfr_upper,
  gfr_holds * gfr AS gfr,
  gfr_holds * gfr_se AS gfr_se,
  gfr_holds * CASE
    WHEN gfr = 0
    THEN 0
    ELSE CASE WHEN NOT gfr_se IS NULL THEN GREATEST(gfr - (
      1.959963984540054 * gfr_se
    ), 0) END
  END AS gfr_lower,
  gfr_holds * CASE
    WHEN gfr = 0
    THEN 3.6888794541139363 * (
      usual_weight / NULLIF(gfr_exposure, 0)
    )
    ELSE gfr + (
      1.959963984540054 * gfr_se
    )
  END AS gfr_upper,
  mean_age,
  mean_age_se,
  mean_age - (
    1.959963984540054 * mean_age_se
  ) AS mean_age_lower,
  mean_age + (
    1.959963984540054 * mean_age_se
  ) AS mean_age_upper,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN exposure = 0
        THEN '<<unobserved>>'
        WHEN tfr IS NULL
        THEN '<<unobserved_group>>' || CAST(first_missing_age AS TEXT)
        WHEN tfr = 0
        THEN '<<no_sampled_births>>'
        WHEN tfr_se IS NULL
        THEN '<<one_cluster_group>>'
        WHEN holding_clusters = 1
        THEN '<<error_too_low>>'
        WHEN mean_age_se IS NULL
        THEN '<<one_cluster_births>>'
      END,
      CASE WHEN tfr > 0 AND unweighted_births < 25 THEN '<<few_sampled_births>>' END,
      CASE
        WHEN NOT tfr IS NULL
        THEN CASE
          WHEN youngest > {{ call.sql.min_age }} OR oldest < {{ call.sql.max_age }}
          THEN '<<some_ages_observed>>' || CAST(youngest AS TEXT) || '<>' || CAST(oldest AS TEXT)
        END
      END,
      CASE WHEN exposure > 0 THEN period_findings END,
      CASE WHEN NOT tfr IS NULL AND gfr_holds * gfr IS NULL THEN '<<no_gfr>>' END,
      (
        '<<lone_clusters>>' || CAST(NULLIF(lone_clusters, 0) AS TEXT)
      )
    ),
    ''
  ) AS findings
FROM tfr__survey_figures__checked AS checked
INNER JOIN tfr__survey_periods AS survey_periods
  USING (year)
CROSS JOIN tfr__survey_weights AS survey_weights
WHERE
  {% for n in call.strata %}checked.strata_{{ n }} IS NOT DISTINCT FROM survey_weights.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND checked.is_total = survey_weights.is_total
{%- endmacro %}
{# bda402ed66f46d6f #}
{% macro _duckdb_duration_figures__of_groups(call) -%}
SELECT
  stratum,
  replicate,
  MAX(design_stratum) AS design_stratum,
  SUM(unweighted_births) AS unweighted_births,
  MIN(youngest) AS youngest,
  MAX(oldest) AS oldest
FROM tfr__interval_counts AS interval_counts
GROUP BY
  stratum,
  replicate
{%- endmacro %}
{# 616f6b278b3a34c0 #}
{% macro _duckdb_duration_chances__totals(call) -%}
SELECT
  stratum,
  parity,
  age,
  band,
  SUM(events) AS events,
  SUM(trials) AS trials
FROM tfr__interval_counts AS interval_counts
GROUP BY
  stratum,
  parity,
  age,
  band
{%- endmacro %}
{# 2303ceaa8d0c7256 #}
{% macro _duckdb_duration_chances__listed(call) -%}
SELECT
  stratum,
  replicate
FROM tfr__interval_counts AS interval_counts
UNION
SELECT
  stratum,
  0 AS replicate
FROM tfr__interval_labels AS interval_labels
{%- endmacro %}
{# d90fa8569636ea0a #}
{% macro _duckdb_duration_chances__wanted(call) -%}
SELECT
  *
FROM tfr__duration_chances__listed AS listed
CROSS JOIN tfr__interval_grid AS interval_grid
{%- endmacro %}
{# 80a6975fbbbeec92 #}
{% macro _duckdb_duration_chances__remaining(call) -%}
SELECT
  wanted.*,
  COALESCE(totals.events, 0) - CASE WHEN {{ call.sql.se }} = 'taylor' THEN 1e-4 ELSE 1 END * COALESCE(own.events, 0) AS events,
  COALESCE(totals.trials, 0) - CASE WHEN {{ call.sql.se }} = 'taylor' THEN 1e-4 ELSE 1 END * COALESCE(own.trials, 0) AS trials
FROM tfr__duration_chances__wanted AS wanted
LEFT JOIN tfr__duration_chances__totals AS totals
  ON wanted.stratum = totals.stratum
  AND wanted.parity = totals.parity
  AND wanted.age = totals.age
  AND wanted.band = totals.band
LEFT JOIN tfr__interval_counts AS own
  ON wanted.stratum = own.stratum
  AND wanted.replicate = own.replicate
  AND wanted.parity = own.parity
  AND wanted.age = own.age
  AND wanted.band = own.band
{%- endmacro %}
{# 7e8b15cd0498d05f #}
{% macro _duckdb_duration_chances(call) -%}
SELECT
  *,
  CASE
    WHEN trials > 0
    THEN events / trials
    WHEN band = 0
    THEN 0
    ELSE (
      SUM(events) OVER age_group
    ) / NULLIF((
      SUM(trials) OVER age_group
    ), 0)
  END AS chance
FROM tfr__duration_chances__remaining AS remaining
WINDOW age_group AS (PARTITION BY stratum, replicate, age)
{%- endmacro %}
{# b33784a969b89657 #}
{% macro _duckdb_duration_ratios__steps(call) -%}
SELECT
  stratum,
  replicate,
  parity,
  age_months * CASE WHEN (
    1 - chance
  ) > 0 THEN LN((
    1 - chance
  )) WHEN (
    1 - chance
  ) <= 0 THEN -1000 END AS log_staying
FROM tfr__duration_chances AS duration_chances
WHERE
  parity = 0
UNION ALL
SELECT
  stratum,
  replicate,
  parity,
  band_months * CASE
    WHEN (
      1 - CASE WHEN band = 0 THEN MAX(chance) ELSE (
        SUM(events)
      ) / NULLIF((
        SUM(trials)
      ), 0) END
    ) > 0
    THEN LN(
      (
        1 - CASE WHEN band = 0 THEN MAX(chance) ELSE (
          SUM(events)
        ) / NULLIF((
          SUM(trials)
        ), 0) END
      )
    )
    WHEN (
      1 - CASE WHEN band = 0 THEN MAX(chance) ELSE (
        SUM(events)
      ) / NULLIF((
        SUM(trials)
      ), 0) END
    ) <= 0
    THEN -1000
  END AS log_staying
FROM tfr__duration_chances AS duration_chances
WHERE
  parity > 0 AND NOT band_months IS NULL
GROUP BY
  stratum,
  replicate,
  parity,
  band,
  band_months
{%- endmacro %}
{# ab8255c043f414c9 #}
{% macro _duckdb_duration_ratios__ratios(call) -%}
SELECT
  stratum,
  replicate,
  parity,
  1 - CASE
    WHEN CASE WHEN COUNT(log_staying) = COUNT(*) THEN SUM(log_staying) END > -700
    THEN EXP(CASE WHEN COUNT(log_staying) = COUNT(*) THEN SUM(log_staying) END)
    WHEN CASE WHEN COUNT(log_staying) = COUNT(*) THEN SUM(log_staying) END <= -700
    THEN 0
  END AS progression_ratio
FROM tfr__duration_ratios__steps AS steps
GROUP BY
  stratum,
  replicate,
  parity
{%- endmacro %}
{# 1c7c416d81b0f26c #}
{% macro _duckdb_duration_ratios__by_order(call) -%}
SELECT
  *,
  CASE
    WHEN (
      SUM((
        LN(GREATEST(1 - CAST((
          1 - progression_ratio
        ) AS DOUBLE), 1e-300))
      )) OVER (PARTITION BY stratum, replicate ORDER BY parity ASC)
    ) < -600
    THEN 0
    ELSE EXP(
      GREATEST(
        (
          SUM((
            LN(GREATEST(1 - CAST((
              1 - progression_ratio
            ) AS DOUBLE), 1e-300))
          )) OVER (PARTITION BY stratum, replicate ORDER BY parity ASC)
        ),
        -600
      )
    )
  END / CASE
    WHEN parity = (
      {{ call.sql.top_order }} - 1
    ) AND progression_ratio < 1
    THEN 1 - progression_ratio
    WHEN parity < (
      {{ call.sql.top_order }} - 1
    ) AND NOT progression_ratio IS NULL
    THEN 1
  END AS next_births
FROM tfr__duration_ratios__ratios AS ratios
{%- endmacro %}
{# 29373c85b5cd3636 #}
{% macro _duckdb_duration_ratios(call) -%}
SELECT
  stratum,
  replicate,
  parity,
  progression_ratio,
  CASE WHEN COUNT(next_births) OVER one_table = {{ call.sql.top_order }} THEN SUM(next_births) OVER one_table END AS pdtfr
FROM tfr__duration_ratios__by_order AS by_order
WINDOW one_table AS (PARTITION BY stratum, replicate)
{%- endmacro %}
{# 2eec3a678076773c #}
{% macro _duckdb_duration_table(call) -%}
SELECT
  stratum,
  0 AS replicate,
  CAST(NULL AS DOUBLE) AS padtfr,
  CAST(NULL AS DOUBLE) AS borrowed_share
FROM tfr__interval_labels AS interval_labels
{%- endmacro %}
{# 347ad44e65ef078b #}
{% macro _duckdb_duration_figures__figured(call) -%}
SELECT
  ratios.stratum,
  ratios.replicate,
  ratios.parity,
  numbers.n AS measure,
  CASE numbers.n WHEN 0 THEN ratios.progression_ratio WHEN 1 THEN ratios.pdtfr ELSE life.padtfr END AS figure
FROM tfr__duration_ratios AS ratios
LEFT JOIN tfr__duration_table AS life
  ON ratios.stratum = life.stratum AND ratios.replicate = life.replicate
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
{%- endmacro %}
{# acf348ecffb67105 #}
{% macro _duckdb_duration_figures__deviating(call) -%}
SELECT
  *,
  (
    figure - MAX(CASE WHEN replicate = 0 THEN figure END) OVER (PARTITION BY stratum, parity, measure)
  ) / CASE WHEN {{ call.sql.se }} = 'taylor' THEN 1e-4 ELSE 1 END AS deviation
FROM tfr__duration_figures__figured AS figured
{%- endmacro %}
{# 07ccfbebdf1d4730 #}
{% macro _duckdb_duration_figures__by_design(call) -%}
SELECT
  deviating.stratum,
  parity,
  measure,
  design_stratum,
  MAX(CASE WHEN deviating.replicate = 0 THEN figure END) AS estimate,
  COUNT(design_stratum) AS present,
  SUM(deviation) AS total,
  CASE WHEN COUNT((
    deviation * deviation
  )) = COUNT(*) THEN SUM((
    deviation * deviation
  )) END AS squares
FROM tfr__duration_figures__deviating AS deviating
LEFT JOIN tfr__duration_figures__of_groups AS of_groups
  ON deviating.stratum = of_groups.stratum AND deviating.replicate = of_groups.replicate
GROUP BY
  deviating.stratum,
  parity,
  measure,
  design_stratum
{%- endmacro %}
{# 381b6c9316684fb2 #}
{% macro _duckdb_duration_figures__errors(call) -%}
SELECT
  stratum,
  parity,
  measure,
  MAX(estimate) AS estimate,
  COUNT(*) FILTER(WHERE
    sampled = 1 AND {{ call.sql.se }} = 'taylor') AS lone_clusters,
  CASE
    WHEN COUNT(squares) < COUNT(*) OR SUM(present) < 2 OR SUM(squares) = 0
    THEN NULL
    WHEN {{ call.sql.se }} = 'taylor'
    THEN SQRT(
      SUM(CASE WHEN sampled > 1 THEN GREATEST(sampled * squares - total * total, 0) / (
        sampled - 1
      ) ELSE squares END)
    )
    ELSE CASE
      WHEN (
        SUM(present)
      ) > 1
      THEN SQRT((
        SUM(squares)
      ) * (
        (
          SUM(present)
        ) - 1
      ) / (
        SUM(present)
      ))
    END
  END AS standard_error
FROM tfr__duration_figures__by_design AS by_design
LEFT JOIN tfr__survey_strata AS survey_strata
  USING (design_stratum)
GROUP BY
  stratum,
  parity,
  measure
{%- endmacro %}
{# e6719ab687f70912 #}
{% macro _duckdb_duration_figures__of_tables(call) -%}
SELECT
  stratum,
  MIN(CASE WHEN chance IS NULL THEN age END) AS first_missing_age,
  BOOL_OR(CAST(chance >= 1 AND band = 0 AND parity = {{ call.sql.top_order }} - 1 AS BOOLEAN)) AS has_only_twins,
  SUM(CASE WHEN parity = 1 AND band > 0 THEN band_months END) // COUNT(DISTINCT NULLIF(age, 0)) + 1 AS open_duration
FROM tfr__duration_chances AS duration_chances
WHERE
  replicate = 0
GROUP BY
  stratum
{%- endmacro %}
{# 6d095968520e2aec #}
{% macro _duckdb_duration_figures__support(call) -%}
SELECT
  of_tables.stratum,
  first_missing_age,
  has_only_twins,
  open_duration,
  MAX(borrowed_share) AS borrowed_share,
  COALESCE(SUM(unweighted_births), 0) >= 100 AS has_enough,
  MIN(youngest) AS youngest,
  MAX(oldest) AS oldest
FROM tfr__duration_figures__of_tables AS of_tables
LEFT JOIN tfr__duration_figures__of_groups AS of_groups
  ON of_tables.stratum = of_groups.stratum
LEFT JOIN tfr__duration_table AS life
  ON of_tables.stratum = life.stratum AND life.replicate = 0
GROUP BY
  of_tables.stratum,
  first_missing_age,
  has_only_twins,
  open_duration
{%- endmacro %}
{# 39615e1c780fff59 #}
{% macro _duckdb_duration_figures__supported(call) -%}
SELECT
  errors.*,
  CASE
    WHEN measure = 0
    THEN CASE WHEN estimate IS NULL AND parity > 0 THEN '<<unobserved_band>>' END
    WHEN youngest IS NULL
    THEN '<<unobserved>>'
    WHEN NOT first_missing_age IS NULL
    THEN '<<unobserved_group>>' || CAST(first_missing_age AS TEXT)
    WHEN NOT has_enough
    THEN '<<too_few_for_durations>>'
    WHEN has_only_twins
    THEN '<<endless_progression>>'
    WHEN measure = 1
    THEN CASE WHEN estimate IS NULL THEN '<<no_pdtfr>>' END
    WHEN borrowed_share > 0.1
    THEN '<<mostly_borrowed>>'
    WHEN estimate IS NULL
    THEN '<<padtfr_needs_duckdb>>'
  END AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN first_missing_age IS NULL
        THEN CASE
          WHEN youngest > {{ call.sql.min_age }} OR oldest < {{ call.sql.max_age }}
          THEN '<<some_ages_observed>>' || CAST(youngest AS TEXT) || '<>' || CAST(oldest AS TEXT)
        END
      END,
      CASE WHEN has_enough AND borrowed_share > 0.01 AND borrowed_share <= 0.1 THEN '<<partly_borrowed>>' END,
      CASE
        WHEN open_duration = 120
        THEN '<<ten_year_limit>>'
        ELSE '<<duration_limit>>' || CAST(open_duration AS TEXT)
      END,
      (
        '<<lone_clusters>>' || CAST(NULLIF(lone_clusters, 0) AS TEXT)
      )
    ),
    ''
  ) AS note_finding
FROM tfr__duration_figures__errors AS errors
INNER JOIN tfr__duration_figures__support AS support
  ON errors.stratum = support.stratum
{%- endmacro %}
{# 9e3af92c7b7a60cb #}
{% macro _duckdb_duration_figures(call) -%}
SELECT
  stratum,
  parity,
  MAX(CASE WHEN measure = 0 AND null_finding IS NULL THEN estimate END) AS progression_ratio,
  MAX(CASE WHEN measure = 0 AND null_finding IS NULL THEN standard_error END) AS progression_ratio_se,
  MAX(CASE WHEN measure = 1 AND null_finding IS NULL THEN estimate END) AS pdtfr,
  MAX(CASE WHEN measure = 1 AND null_finding IS NULL THEN standard_error END) AS pdtfr_se,
  MAX(CASE WHEN measure = 2 AND null_finding IS NULL THEN estimate END) AS padtfr,
  MAX(CASE WHEN measure = 2 AND null_finding IS NULL THEN standard_error END) AS padtfr_se,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(null_finding, '')
      ),
      MAX(note_finding),
      CASE
        WHEN BOOL_OR(CAST(null_finding IS NULL AND NOT estimate IS NULL AND standard_error IS NULL AS BOOLEAN))
        THEN '<<no_replicate_error>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__duration_figures__supported AS supported
GROUP BY
  stratum,
  parity
{%- endmacro %}
{# d1c01eee38ca9fa3 #}
{% macro _duckdb_survey_rates(call) -%}
SELECT
  {% for n in call.strata %}survey_estimates.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  survey_estimates.is_total,
  year,
  age,
  width,
  weighted_births,
  unweighted_births,
  exposure,
  estimate AS rate,
  standard_error AS rate_se,
  CASE
    WHEN estimate = 0
    THEN 0
    ELSE CASE WHEN NOT standard_error IS NULL THEN GREATEST(estimate - (
      1.959963984540054 * standard_error
    ), 0) END
  END AS rate_lower,
  CASE
    WHEN estimate = 0
    THEN 3.6888794541139363 * (
      usual_weight / NULLIF(exposure, 0)
    )
    ELSE estimate + (
      1.959963984540054 * standard_error
    )
  END AS rate_upper,
  age < first_whole_age OR age + width - 1 > last_whole_age AS is_truncated,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN estimate IS NULL
        THEN '<<unobserved>>'
        WHEN holding_clusters = 1
        THEN '<<one_cluster_rate>>'
        WHEN estimate = 0
        THEN '<<rate_without_births>>'
      END,
      CASE
        WHEN youngest > age OR oldest < (
          age + width - 1
        )
        THEN '<<some_ages_observed>>' || CAST(youngest AS TEXT) || '<>' || CAST(oldest AS TEXT)
      END,
      CASE WHEN exposure > 0 THEN period_findings END,
      (
        '<<lone_clusters>>' || CAST(NULLIF(lone_clusters, 0) AS TEXT)
      )
    ),
    ''
  ) AS findings
FROM tfr__survey_estimates AS survey_estimates
INNER JOIN tfr__survey_periods AS survey_periods
  USING (year)
CROSS JOIN tfr__survey_weights AS survey_weights
WHERE
  measure = 'rate'
  AND {% for n in call.strata %}survey_estimates.strata_{{ n }} IS NOT DISTINCT FROM survey_weights.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND survey_estimates.is_total = survey_weights.is_total
{%- endmacro %}
{# 5b23cc6cefdf41f2 #}
{% macro _duckdb_survey_ratios_v2(call) -%}
SELECT
  {% for n in call.strata %}with_totals.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  with_totals.is_total,
  with_totals.year,
  with_totals.measure,
  with_totals.age,
  with_totals.design_stratum,
  with_totals.psu,
  with_totals.weighted_births,
  with_totals.unweighted_births,
  with_totals.exposure,
  holding_clusters AS holding_clusters,
  with_totals.youngest,
  with_totals.oldest,
  LEAST({{ call.sql.age_width }}, {{ call.sql.max_age }} + 1 - with_totals.age) AS width,
  with_totals.weighted_births / NULLIF(with_totals.exposure, 0) AS estimate,
  (
    with_totals.cluster_births - with_totals.weighted_births / NULLIF(with_totals.exposure, 0) * with_totals.cluster_exposure
  ) / NULLIF(
    CASE
      WHEN {{ call.sql.se }} = 'taylor'
      THEN with_totals.exposure
      WHEN with_totals.holding_clusters > 1
      THEN with_totals.cluster_exposure - with_totals.exposure
    END,
    0
  ) AS deviation
FROM tfr__survey_ratios__with_totals AS with_totals
{%- endmacro %}
{# db06cf04981b3f46 #}
{% macro _duckdb_survey_errors_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  measure,
  age,
  estimate,
  CASE WHEN {{ call.sql.se }} = 'taylor' THEN lone_clusters ELSE 0 END AS lone_clusters,
  CASE
    WHEN estimate > 0 AND undefined = 0 AND (
      subgroup_clusters > 1
    )
    THEN CASE
      WHEN {{ call.sql.se }} = 'taylor'
      THEN SQRT(taylor)
      ELSE CASE WHEN subgroup_clusters > 1 THEN SQRT(squares * (
        subgroup_clusters - 1
      ) / subgroup_clusters) END
    END
  END AS standard_error
FROM tfr__survey_errors__summed AS summed
{%- endmacro %}
