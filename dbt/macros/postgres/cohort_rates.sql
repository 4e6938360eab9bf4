{% macro _postgres_cohort_rates__paired(call) -%}
SELECT
  squares.stratum,
  squares.year - squares.age - numbers.n AS cohort,
  squares.age,
  MIN(squares.last_age) AS last_age,
  AVG(CAST(squares.middle_age AS DOUBLE PRECISION)) AS middle_age,
  AVG(CAST(squares.incidence_all AS DOUBLE PRECISION)) AS rate_all,
  CAST(CASE WHEN COUNT(squares.incidence_1) = COUNT(*) THEN SUM(squares.incidence_1) END AS DOUBLE PRECISION) / 2 AS rate_1,
  CAST(CASE WHEN COUNT(squares.incidence_2) = COUNT(*) THEN SUM(squares.incidence_2) END AS DOUBLE PRECISION) / 2 AS rate_2,
  CAST(CASE WHEN COUNT(squares.incidence_3) = COUNT(*) THEN SUM(squares.incidence_3) END AS DOUBLE PRECISION) / 2 AS rate_3,
  CAST(CASE WHEN COUNT(squares.incidence_4) = COUNT(*) THEN SUM(squares.incidence_4) END AS DOUBLE PRECISION) / 2 AS rate_4,
  CAST(CASE WHEN COUNT(squares.incidence_5) = COUNT(*) THEN SUM(squares.incidence_5) END AS DOUBLE PRECISION) / 2 AS rate_5,
  CAST(CASE WHEN COUNT(squares.incidence_6) = COUNT(*) THEN SUM(squares.incidence_6) END AS DOUBLE PRECISION) / 2 AS rate_6,
  CAST(CASE WHEN COUNT(squares.incidence_7) = COUNT(*) THEN SUM(squares.incidence_7) END AS DOUBLE PRECISION) / 2 AS rate_7,
  CAST(CASE WHEN COUNT(squares.incidence_8) = COUNT(*) THEN SUM(squares.incidence_8) END AS DOUBLE PRECISION) / 2 AS rate_8
FROM tfr__cohort_squares AS squares
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
GROUP BY
  1,
  2,
  3
HAVING
  COUNT(squares.incidence_all) = 2
{%- endmacro %}
{% macro _postgres_cohort_rates__counted(call) -%}
SELECT
  *,
  GREATEST({{ call.sql.min_age }}, 15) - 1 + SUM(CASE WHEN age >= GREATEST({{ call.sql.min_age }}, 15) THEN last_age - age + 1 ELSE 0 END) OVER (PARTITION BY stratum, cohort ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS unbroken_to
FROM tfr__cohort_rates__paired AS paired
{%- endmacro %}
{% macro _postgres_cohort_rates(call) -%}
SELECT
  *
FROM tfr__cohort_rates__counted AS counted
WHERE
  last_age <= unbroken_to
{%- endmacro %}
