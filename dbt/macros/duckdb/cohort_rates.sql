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
{% macro _duckdb_cohort_rates__counted(call) -%}
SELECT
  *,
  GREATEST({{ call.sql.min_age }}, 15) - 1 + SUM(CASE WHEN age >= GREATEST({{ call.sql.min_age }}, 15) THEN last_age - age + 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS unbroken_to,
  (
    SUM(ends_here) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - ends_here AS ended_before
FROM tfr__cohort_rates__paired AS paired
{%- endmacro %}
{% macro _duckdb_cohort_rates(call) -%}
SELECT
  *
FROM tfr__cohort_rates__counted AS counted
WHERE
  last_age <= unbroken_to AND ended_before = 0
{%- endmacro %}
