{% macro _postgres_cohort_test__weighed(call) -%}
SELECT
  squares.stratum,
  squares.year - squares.age AS cohort,
  adjusted.birth_order,
  adjusted.tfr,
  adjusted.tfr_adj,
  CASE
    WHEN adjusted.tfr = 0
    THEN 0
    ELSE CAST(CASE adjusted.birth_order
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
    END AS DOUBLE PRECISION) / NULLIF(adjusted.tfr, 0)
  END AS year_weight
FROM tfr__cohort_squares AS squares
FULL JOIN tfr__tempo_adjusted AS adjusted
  ON squares.stratum = adjusted.stratum AND squares.year = adjusted.year
WHERE
  COALESCE(squares.age BETWEEN {{ call.sql.test_min_age }} AND {{ call.sql.test_max_age }}, FALSE)
  AND num_nulls(squares.stratum, adjusted.stratum) = 0
{%- endmacro %}
{% macro _postgres_cohort_test__summed(call) -%}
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
{% macro _postgres_cohort_test(call) -%}
SELECT
  stratum,
  cohort,
  birth_order,
  CASE WHEN weights = 0 THEN 0 ELSE CAST(weighted_tfr AS DOUBLE PRECISION) / NULLIF(weights, 0) END AS tfr_mean,
  CASE WHEN weights = 0 THEN 0 ELSE CAST(weighted_tfr_adj AS DOUBLE PRECISION) / NULLIF(weights, 0) END AS tfr_adj_mean
FROM tfr__cohort_test__summed AS summed
{%- endmacro %}
