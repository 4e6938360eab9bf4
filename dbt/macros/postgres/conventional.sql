{% macro _postgres_conventional__rated(call) -%}
SELECT
  *,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_all)
  END AS rate_all,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_1)
  END AS rate_1,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_2)
  END AS rate_2,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_3)
  END AS rate_3,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_4)
  END AS rate_4,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_5)
  END AS rate_5,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_6)
  END AS rate_6,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_7)
  END AS rate_7,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_8)
  END AS rate_8,
  age_width * CASE
    WHEN is_poisson
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(1 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0)
  END AS per_birth
FROM tfr__period_cells AS period_cells
{%- endmacro %}
{% macro _postgres_conventional__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX(open_order) AS open_order,
  BOOL_AND(has_single_ages) AS has_single_ages,
  BOOL_OR(is_doubted) AS is_doubted,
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
      CAST(rate_all AS DOUBLE PRECISION) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_all AS DOUBLE PRECISION) * age_width
    ))
  END AS tfr_all,
  CASE
    WHEN COUNT((
      CAST(rate_1 AS DOUBLE PRECISION) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_1 AS DOUBLE PRECISION) * age_width
    ))
  END AS tfr_1,
  CASE
    WHEN COUNT((
      CAST(rate_2 AS DOUBLE PRECISION) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_2 AS DOUBLE PRECISION) * age_width
    ))
  END AS tfr_2,
  CASE
    WHEN COUNT((
      CAST(rate_3 AS DOUBLE PRECISION) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_3 AS DOUBLE PRECISION) * age_width
    ))
  END AS tfr_3,
  CASE
    WHEN COUNT((
      CAST(rate_4 AS DOUBLE PRECISION) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_4 AS DOUBLE PRECISION) * age_width
    ))
  END AS tfr_4,
  CASE
    WHEN COUNT((
      CAST(rate_5 AS DOUBLE PRECISION) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_5 AS DOUBLE PRECISION) * age_width
    ))
  END AS tfr_5,
  CASE
    WHEN COUNT((
      CAST(rate_6 AS DOUBLE PRECISION) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_6 AS DOUBLE PRECISION) * age_width
    ))
  END AS tfr_6,
  CASE
    WHEN COUNT((
      CAST(rate_7 AS DOUBLE PRECISION) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_7 AS DOUBLE PRECISION) * age_width
    ))
  END AS tfr_7,
  CASE
    WHEN COUNT((
      CAST(rate_8 AS DOUBLE PRECISION) * age_width
    )) = COUNT(*)
    THEN SUM((
      CAST(rate_8 AS DOUBLE PRECISION) * age_width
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
    CAST(CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_all * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_all * age_width
      ))
    END AS DOUBLE PRECISION) / NULLIF((
      SUM(CAST(rate_all AS DOUBLE PRECISION) * age_width)
    ), 0)
  ) AS mean_age_all,
  30 + (
    CAST(CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_1 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_1 * age_width
      ))
    END AS DOUBLE PRECISION) / NULLIF((
      SUM(CAST(rate_1 AS DOUBLE PRECISION) * age_width)
    ), 0)
  ) AS mean_age_1,
  30 + (
    CAST(CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_2 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_2 * age_width
      ))
    END AS DOUBLE PRECISION) / NULLIF((
      SUM(CAST(rate_2 AS DOUBLE PRECISION) * age_width)
    ), 0)
  ) AS mean_age_2,
  30 + (
    CAST(CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_3 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_3 * age_width
      ))
    END AS DOUBLE PRECISION) / NULLIF((
      SUM(CAST(rate_3 AS DOUBLE PRECISION) * age_width)
    ), 0)
  ) AS mean_age_3,
  30 + (
    CAST(CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_4 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_4 * age_width
      ))
    END AS DOUBLE PRECISION) / NULLIF((
      SUM(CAST(rate_4 AS DOUBLE PRECISION) * age_width)
    ), 0)
  ) AS mean_age_4,
  30 + (
    CAST(CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_5 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_5 * age_width
      ))
    END AS DOUBLE PRECISION) / NULLIF((
      SUM(CAST(rate_5 AS DOUBLE PRECISION) * age_width)
    ), 0)
  ) AS mean_age_5,
  30 + (
    CAST(CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_6 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_6 * age_width
      ))
    END AS DOUBLE PRECISION) / NULLIF((
      SUM(CAST(rate_6 AS DOUBLE PRECISION) * age_width)
    ), 0)
  ) AS mean_age_6,
  30 + (
    CAST(CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_7 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_7 * age_width
      ))
    END AS DOUBLE PRECISION) / NULLIF((
      SUM(CAST(rate_7 AS DOUBLE PRECISION) * age_width)
    ), 0)
  ) AS mean_age_7,
  30 + (
    CAST(CASE
      WHEN COUNT((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_8 * age_width
      )) = COUNT(*)
      THEN SUM((
        (
          age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
        ) * rate_8 * age_width
      ))
    END AS DOUBLE PRECISION) / NULLIF((
      SUM(CAST(rate_8 AS DOUBLE PRECISION) * age_width)
    ), 0)
  ) AS mean_age_8,
  (
    SQRT(
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * rate_1 * age_width
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_1 AS DOUBLE PRECISION) * age_width)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_1 * age_width
                  )) = COUNT(*)
                  THEN SUM((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_1 * age_width
                  ))
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_1 AS DOUBLE PRECISION) * age_width)
                ), 0)
              )
            ) - 30,
            2
          )
        ) < CAST(1e-10 AS DOUBLE PRECISION)
        THEN 0
        ELSE (
          CAST(SUM(
            (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * rate_1 * age_width
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_1 AS DOUBLE PRECISION) * age_width)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_1 * age_width
                )) = COUNT(*)
                THEN SUM((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_1 * age_width
                ))
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_1 AS DOUBLE PRECISION) * age_width)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_1,
  (
    SQRT(
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * rate_2 * age_width
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_2 AS DOUBLE PRECISION) * age_width)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_2 * age_width
                  )) = COUNT(*)
                  THEN SUM((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_2 * age_width
                  ))
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_2 AS DOUBLE PRECISION) * age_width)
                ), 0)
              )
            ) - 30,
            2
          )
        ) < CAST(1e-10 AS DOUBLE PRECISION)
        THEN 0
        ELSE (
          CAST(SUM(
            (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * rate_2 * age_width
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_2 AS DOUBLE PRECISION) * age_width)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_2 * age_width
                )) = COUNT(*)
                THEN SUM((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_2 * age_width
                ))
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_2 AS DOUBLE PRECISION) * age_width)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_2,
  (
    SQRT(
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * rate_3 * age_width
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_3 AS DOUBLE PRECISION) * age_width)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_3 * age_width
                  )) = COUNT(*)
                  THEN SUM((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_3 * age_width
                  ))
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_3 AS DOUBLE PRECISION) * age_width)
                ), 0)
              )
            ) - 30,
            2
          )
        ) < CAST(1e-10 AS DOUBLE PRECISION)
        THEN 0
        ELSE (
          CAST(SUM(
            (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * rate_3 * age_width
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_3 AS DOUBLE PRECISION) * age_width)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_3 * age_width
                )) = COUNT(*)
                THEN SUM((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_3 * age_width
                ))
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_3 AS DOUBLE PRECISION) * age_width)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_3,
  (
    SQRT(
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * rate_4 * age_width
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_4 AS DOUBLE PRECISION) * age_width)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_4 * age_width
                  )) = COUNT(*)
                  THEN SUM((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_4 * age_width
                  ))
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_4 AS DOUBLE PRECISION) * age_width)
                ), 0)
              )
            ) - 30,
            2
          )
        ) < CAST(1e-10 AS DOUBLE PRECISION)
        THEN 0
        ELSE (
          CAST(SUM(
            (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * rate_4 * age_width
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_4 AS DOUBLE PRECISION) * age_width)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_4 * age_width
                )) = COUNT(*)
                THEN SUM((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_4 * age_width
                ))
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_4 AS DOUBLE PRECISION) * age_width)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_4,
  (
    SQRT(
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * rate_5 * age_width
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_5 AS DOUBLE PRECISION) * age_width)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_5 * age_width
                  )) = COUNT(*)
                  THEN SUM((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_5 * age_width
                  ))
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_5 AS DOUBLE PRECISION) * age_width)
                ), 0)
              )
            ) - 30,
            2
          )
        ) < CAST(1e-10 AS DOUBLE PRECISION)
        THEN 0
        ELSE (
          CAST(SUM(
            (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * rate_5 * age_width
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_5 AS DOUBLE PRECISION) * age_width)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_5 * age_width
                )) = COUNT(*)
                THEN SUM((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_5 * age_width
                ))
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_5 AS DOUBLE PRECISION) * age_width)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_5,
  (
    SQRT(
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * rate_6 * age_width
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_6 AS DOUBLE PRECISION) * age_width)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_6 * age_width
                  )) = COUNT(*)
                  THEN SUM((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_6 * age_width
                  ))
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_6 AS DOUBLE PRECISION) * age_width)
                ), 0)
              )
            ) - 30,
            2
          )
        ) < CAST(1e-10 AS DOUBLE PRECISION)
        THEN 0
        ELSE (
          CAST(SUM(
            (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * rate_6 * age_width
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_6 AS DOUBLE PRECISION) * age_width)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_6 * age_width
                )) = COUNT(*)
                THEN SUM((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_6 * age_width
                ))
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_6 AS DOUBLE PRECISION) * age_width)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_6,
  (
    SQRT(
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * rate_7 * age_width
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_7 AS DOUBLE PRECISION) * age_width)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_7 * age_width
                  )) = COUNT(*)
                  THEN SUM((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_7 * age_width
                  ))
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_7 AS DOUBLE PRECISION) * age_width)
                ), 0)
              )
            ) - 30,
            2
          )
        ) < CAST(1e-10 AS DOUBLE PRECISION)
        THEN 0
        ELSE (
          CAST(SUM(
            (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * rate_7 * age_width
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_7 AS DOUBLE PRECISION) * age_width)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_7 * age_width
                )) = COUNT(*)
                THEN SUM((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_7 * age_width
                ))
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_7 AS DOUBLE PRECISION) * age_width)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_7,
  (
    SQRT(
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * (
                age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
              ) * rate_8 * age_width
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_8 AS DOUBLE PRECISION) * age_width)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_8 * age_width
                  )) = COUNT(*)
                  THEN SUM((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_8 * age_width
                  ))
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_8 AS DOUBLE PRECISION) * age_width)
                ), 0)
              )
            ) - 30,
            2
          )
        ) < CAST(1e-10 AS DOUBLE PRECISION)
        THEN 0
        ELSE (
          CAST(SUM(
            (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * (
              age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
            ) * rate_8 * age_width
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_8 AS DOUBLE PRECISION) * age_width)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_8 * age_width
                )) = COUNT(*)
                THEN SUM((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate_8 * age_width
                ))
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_8 AS DOUBLE PRECISION) * age_width)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_8
FROM tfr__conventional__rated AS rated
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _postgres_conventional(call) -%}
SELECT
  *,
  CASE
    WHEN NOT squares_all IS NULL
    THEN COALESCE(births_all * (
      CAST(births_all AS DOUBLE PRECISION) / NULLIF(squares_all, 0)
    ), 0)
  END AS sample_all,
  CASE
    WHEN tfr_all = 0
    THEN '<<no_births>>'
    WHEN tfr_all < CAST(0.1 AS DOUBLE PRECISION) OR tfr_all > 12
    THEN '<<implausible_tfr>>'
  END AS findings
FROM tfr__conventional__summed AS summed
{%- endmacro %}
