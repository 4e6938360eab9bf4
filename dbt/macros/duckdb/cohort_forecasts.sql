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
  CASE WHEN last_age < 32 THEN '<<too_young_to_forecast>>' WHEN NOT has_basis THEN '<<no_trend>>' END AS obstacle
FROM tfr__cohort_forecasts__ahead AS ahead
GROUP BY
  stratum,
  cohort,
  last_age,
  has_basis
{%- endmacro %}
