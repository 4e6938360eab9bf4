{% macro _postgres_period_shares__pools(call) -%}
SELECT DISTINCT
  year AS member,
  pool AS first_year
FROM tfr__cells AS cells
{%- endmacro %}
{% macro _postgres_period_shares__weighed(call) -%}
SELECT
  *,
  COALESCE(
    CAST(exposure AS DOUBLE PRECISION) / NULLIF((
      SUM(exposure) OVER one_age
    ), 0),
    CAST(1 AS DOUBLE PRECISION) / NULLIF(CAST(COUNT(*) OVER one_age AS DOUBLE PRECISION), 0)
  ) AS year_weight
FROM tfr__cohort_shares AS cohort_shares
FULL JOIN tfr__period_shares__pools AS pools
  ON cohort_shares.year = pools.member
WHERE
  num_nulls(cohort_shares.*, pools.*) = 0
WINDOW one_age AS (PARTITION BY stratum, first_year, age)
{%- endmacro %}
{% macro _postgres_period_shares__applied(call) -%}
SELECT
  stratum,
  first_year AS year,
  part,
  age,
  MAX(age_width) AS age_width,
  ROW_NUMBER() OVER (PARTITION BY stratum, first_year, part ORDER BY age ASC) AS position,
  MAX(open_order) AS open_order,
  BOOL_AND(has_rate) AND MIN(age_width) = MAX(age_width) AS has_rate,
  BOOL_AND(is_known) AS is_known,
  BOOL_OR(is_assumed) AS is_assumed,
  BOOL_OR(has_drifted) AS has_drifted,
  BOOL_OR(has_doubted_past) AS has_doubted_past,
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
