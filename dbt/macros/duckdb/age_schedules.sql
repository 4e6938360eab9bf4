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
{% macro _duckdb_age_schedules(call) -%}
SELECT
  stratum,
  year,
  part,
  (
    SQRT(
      CASE
        WHEN (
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
        ) < 1e-10
        THEN 0
        ELSE (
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
      END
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
