{% macro _postgres_cohort_sums__extent(call) -%}
SELECT
  MIN(year) AS first_year,
  MAX(year) AS last_year,
  LEAST(MAX(last_age), 49) AS final_age
FROM tfr__cohort_squares AS cohort_squares
{%- endmacro %}
{% macro _postgres_cohort_sums__summed(call) -%}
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
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * rate_all * 1
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_all AS DOUBLE PRECISION) * 1)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_all * 1
                    )
                  ) = COUNT(*)
                  THEN SUM(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_all * 1
                    )
                  )
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_all AS DOUBLE PRECISION) * 1)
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
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * (
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * rate_all * 1
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_all AS DOUBLE PRECISION) * 1)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_all * 1
                  )
                ) = COUNT(*)
                THEN SUM(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_all * 1
                  )
                )
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_all AS DOUBLE PRECISION) * 1)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_all,
  (
    SQRT(
      CASE
        WHEN (
          (
            CAST(SUM(
              (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * rate_1 * 1
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_1 AS DOUBLE PRECISION) * 1)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_1 * 1
                    )
                  ) = COUNT(*)
                  THEN SUM(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_1 * 1
                    )
                  )
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_1 AS DOUBLE PRECISION) * 1)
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
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * (
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * rate_1 * 1
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_1 AS DOUBLE PRECISION) * 1)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_1 * 1
                  )
                ) = COUNT(*)
                THEN SUM(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_1 * 1
                  )
                )
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_1 AS DOUBLE PRECISION) * 1)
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
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * rate_2 * 1
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_2 AS DOUBLE PRECISION) * 1)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_2 * 1
                    )
                  ) = COUNT(*)
                  THEN SUM(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_2 * 1
                    )
                  )
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_2 AS DOUBLE PRECISION) * 1)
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
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * (
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * rate_2 * 1
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_2 AS DOUBLE PRECISION) * 1)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_2 * 1
                  )
                ) = COUNT(*)
                THEN SUM(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_2 * 1
                  )
                )
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_2 AS DOUBLE PRECISION) * 1)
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
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * rate_3 * 1
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_3 AS DOUBLE PRECISION) * 1)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_3 * 1
                    )
                  ) = COUNT(*)
                  THEN SUM(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_3 * 1
                    )
                  )
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_3 AS DOUBLE PRECISION) * 1)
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
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * (
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * rate_3 * 1
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_3 AS DOUBLE PRECISION) * 1)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_3 * 1
                  )
                ) = COUNT(*)
                THEN SUM(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_3 * 1
                  )
                )
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_3 AS DOUBLE PRECISION) * 1)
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
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * rate_4 * 1
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_4 AS DOUBLE PRECISION) * 1)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_4 * 1
                    )
                  ) = COUNT(*)
                  THEN SUM(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_4 * 1
                    )
                  )
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_4 AS DOUBLE PRECISION) * 1)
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
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * (
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * rate_4 * 1
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_4 AS DOUBLE PRECISION) * 1)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_4 * 1
                  )
                ) = COUNT(*)
                THEN SUM(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_4 * 1
                  )
                )
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_4 AS DOUBLE PRECISION) * 1)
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
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * rate_5 * 1
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_5 AS DOUBLE PRECISION) * 1)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_5 * 1
                    )
                  ) = COUNT(*)
                  THEN SUM(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_5 * 1
                    )
                  )
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_5 AS DOUBLE PRECISION) * 1)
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
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * (
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * rate_5 * 1
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_5 AS DOUBLE PRECISION) * 1)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_5 * 1
                  )
                ) = COUNT(*)
                THEN SUM(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_5 * 1
                  )
                )
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_5 AS DOUBLE PRECISION) * 1)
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
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * rate_6 * 1
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_6 AS DOUBLE PRECISION) * 1)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_6 * 1
                    )
                  ) = COUNT(*)
                  THEN SUM(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_6 * 1
                    )
                  )
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_6 AS DOUBLE PRECISION) * 1)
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
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * (
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * rate_6 * 1
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_6 AS DOUBLE PRECISION) * 1)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_6 * 1
                  )
                ) = COUNT(*)
                THEN SUM(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_6 * 1
                  )
                )
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_6 AS DOUBLE PRECISION) * 1)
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
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * rate_7 * 1
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_7 AS DOUBLE PRECISION) * 1)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_7 * 1
                    )
                  ) = COUNT(*)
                  THEN SUM(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_7 * 1
                    )
                  )
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_7 AS DOUBLE PRECISION) * 1)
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
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * (
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * rate_7 * 1
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_7 AS DOUBLE PRECISION) * 1)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_7 * 1
                  )
                ) = COUNT(*)
                THEN SUM(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_7 * 1
                  )
                )
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_7 AS DOUBLE PRECISION) * 1)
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
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * (
                (
                  middle_age - CAST(0.5 AS DOUBLE PRECISION)
                ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
              ) * rate_8 * 1
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate_8 AS DOUBLE PRECISION) * 1)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_8 * 1
                    )
                  ) = COUNT(*)
                  THEN SUM(
                    (
                      (
                        (
                          middle_age - CAST(0.5 AS DOUBLE PRECISION)
                        ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                      ) * rate_8 * 1
                    )
                  )
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate_8 AS DOUBLE PRECISION) * 1)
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
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * (
              (
                middle_age - CAST(0.5 AS DOUBLE PRECISION)
              ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
            ) * rate_8 * 1
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate_8 AS DOUBLE PRECISION) * 1)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_8 * 1
                  )
                ) = COUNT(*)
                THEN SUM(
                  (
                    (
                      (
                        middle_age - CAST(0.5 AS DOUBLE PRECISION)
                      ) + CAST(1 AS DOUBLE PRECISION) / 2 - 30
                    ) * rate_8 * 1
                  )
                )
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate_8 AS DOUBLE PRECISION) * 1)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age_8,
  BOOL_OR(lacks_triangles) AS lacks_triangles
FROM tfr__cohort_rates AS cohort_rates
GROUP BY
  stratum,
  cohort
HAVING
  MAX(last_age) >= GREATEST({{ call.sql.min_age }}, 15)
{%- endmacro %}
{% macro _postgres_cohort_sums__lived(call) -%}
SELECT
  stratum,
  year - age AS cohort,
  BOOL_AND(has_single_ages) AS has_single_ages,
  MAX(open_order) AS open_order,
  MIN(year) AS from_year,
  MAX(year) AS to_year
FROM tfr__cohort_squares AS cohort_squares
WHERE
  age BETWEEN 15 AND GREATEST(GREATEST({{ call.sql.min_age }}, 15), 49)
GROUP BY
  stratum,
  year - age
{%- endmacro %}
{% macro _postgres_cohort_sums(call) -%}
SELECT
  lived.stratum,
  lived.cohort,
  lived.open_order,
  summed.last_age,
  COALESCE(summed.last_age >= extent.final_age, FALSE) AS is_complete,
  summed.so_far_all,
  summed.so_far_1,
  summed.so_far_2,
  summed.so_far_3,
  summed.so_far_4,
  summed.so_far_5,
  summed.so_far_6,
  summed.so_far_7,
  summed.so_far_8,
  CAST(summed.moment_all AS DOUBLE PRECISION) / NULLIF(summed.so_far_all, 0) AS mean_age_all,
  CAST(summed.moment_1 AS DOUBLE PRECISION) / NULLIF(summed.so_far_1, 0) AS mean_age_1,
  CAST(summed.moment_2 AS DOUBLE PRECISION) / NULLIF(summed.so_far_2, 0) AS mean_age_2,
  CAST(summed.moment_3 AS DOUBLE PRECISION) / NULLIF(summed.so_far_3, 0) AS mean_age_3,
  CAST(summed.moment_4 AS DOUBLE PRECISION) / NULLIF(summed.so_far_4, 0) AS mean_age_4,
  CAST(summed.moment_5 AS DOUBLE PRECISION) / NULLIF(summed.so_far_5, 0) AS mean_age_5,
  CAST(summed.moment_6 AS DOUBLE PRECISION) / NULLIF(summed.so_far_6, 0) AS mean_age_6,
  CAST(summed.moment_7 AS DOUBLE PRECISION) / NULLIF(summed.so_far_7, 0) AS mean_age_7,
  CAST(summed.moment_8 AS DOUBLE PRECISION) / NULLIF(summed.so_far_8, 0) AS mean_age_8,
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
FULL JOIN tfr__cohort_sums__summed AS summed
  ON lived.stratum = summed.stratum AND lived.cohort = summed.cohort
WHERE
  COALESCE(lived.cohort + GREATEST({{ call.sql.min_age }}, 15) BETWEEN extent.first_year AND extent.last_year - 1, FALSE)
  AND num_nulls(lived.stratum) = 0
{%- endmacro %}
