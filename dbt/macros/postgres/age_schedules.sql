{% macro _postgres_age_schedules__rated(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  exposure,
  CASE
    WHEN has_rate AND is_whole
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_all)
  END AS rate
FROM tfr__period_cells AS period_cells
{%- endmacro %}
{% macro _postgres_age_schedules__placed(call) -%}
SELECT
  *,
  CAST(SUM(age_width * rate) OVER (PARTITION BY stratum, year, part) AS DOUBLE PRECISION) / 2 - COALESCE(
    SUM((
      age_width * rate
    )) OVER (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0
  ) AS to_half
FROM tfr__age_schedules__rated AS rated
{%- endmacro %}
{% macro _postgres_age_schedules(call) -%}
SELECT
  stratum,
  year,
  part,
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
              ) * rate * age_width
            ) AS DOUBLE PRECISION) / NULLIF((
              SUM(CAST(rate AS DOUBLE PRECISION) * age_width)
            ), 0)
          ) - POWER(
            (
              30 + (
                CAST(CASE
                  WHEN COUNT((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate * age_width
                  )) = COUNT(*)
                  THEN SUM((
                    (
                      age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                    ) * rate * age_width
                  ))
                END AS DOUBLE PRECISION) / NULLIF((
                  SUM(CAST(rate AS DOUBLE PRECISION) * age_width)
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
            ) * rate * age_width
          ) AS DOUBLE PRECISION) / NULLIF((
            SUM(CAST(rate AS DOUBLE PRECISION) * age_width)
          ), 0)
        ) - POWER(
          (
            30 + (
              CAST(CASE
                WHEN COUNT((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate * age_width
                )) = COUNT(*)
                THEN SUM((
                  (
                    age + CAST(age_width AS DOUBLE PRECISION) / 2 - 30
                  ) * rate * age_width
                ))
              END AS DOUBLE PRECISION) / NULLIF((
                SUM(CAST(rate AS DOUBLE PRECISION) * age_width)
              ), 0)
            )
          ) - 30,
          2
        )
      END
    )
  ) AS sd_age,
  MIN(
    CASE
      WHEN to_half > 0 AND to_half <= age_width * rate * (
        1 + CAST(1e-12 AS DOUBLE PRECISION)
      )
      THEN age + CAST(to_half AS DOUBLE PRECISION) / NULLIF(rate, 0)
    END
  ) AS median_age,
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
