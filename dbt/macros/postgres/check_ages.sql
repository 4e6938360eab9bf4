{% macro _postgres_check_ages__aged(call) -%}
SELECT
  stratum,
  year,
  age,
  gap,
  exposure,
  has_rates,
  births_all,
  SUM(births_all) OVER (PARTITION BY stratum, year, part) AS births_of_period,
  LEAST(COALESCE(MAX(births_all) OVER younger, 0), COALESCE(MAX(births_all) OVER older, 0)) AS births_around
FROM tfr__spread_cells AS spread_cells
WHERE
  period_has_rates OR period_gap = '<<ages_without_births>>'
WINDOW younger AS (PARTITION BY stratum, year, part ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), older AS (PARTITION BY stratum, year, part ORDER BY age DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
{%- endmacro %}
{% macro _postgres_check_ages__named(call) -%}
SELECT
  *,
  CASE
    WHEN gap = '<<missing_value>>' OR exposure < 0
    THEN NULL
    WHEN gap = '<<births_without_women>>'
    THEN gap
    WHEN exposure = 0 AND age BETWEEN 15 AND 44
    THEN '<<empty_ages>>'
    WHEN births_all = 0 AND births_around >= CASE WHEN has_rates THEN CAST(0.02 AS DOUBLE PRECISION) ELSE 20 END
    THEN '<<ages_without_births>>'
  END AS finding
FROM tfr__check_ages__aged AS aged
{%- endmacro %}
{% macro _postgres_check_ages__uncovered(call) -%}
SELECT
  years.year,
  years.layout,
  BOOL_OR(years.has_rates) AS has_rates,
  (generate_series(CAST(CAST(GREATEST({{ call.sql.min_age }}, 15) AS INT) AS INTEGER), CAST(CAST(LEAST({{ call.sql.max_age }}, 44) AS INT) AS INTEGER), 1)) AS age
FROM tfr__own_years AS years
FULL JOIN tfr__age_grid AS age_grid
  ON years.year = age_grid.year AND years.layout = age_grid.layout
WHERE
  COALESCE(years.gap IS NULL AND age_grid.position = 1 AND NOT age_grid.is_covered, FALSE)
  AND num_nulls(years.*, age_grid.*) = 0
GROUP BY
  years.year,
  years.layout
{%- endmacro %}
{% macro _postgres_check_ages__lacking(call) -%}
SELECT
  uncovered.year,
  uncovered.age,
  BOOL_OR(uncovered.has_rates) AS has_rates
FROM tfr__check_ages__uncovered AS uncovered
FULL JOIN tfr__age_groups AS spans
  ON uncovered.year = spans.year AND uncovered.layout = spans.layout
WHERE
  num_nulls(uncovered.*, spans.*) = 0
GROUP BY
  uncovered.year,
  uncovered.layout,
  uncovered.age
HAVING
  NOT BOOL_OR(spans.core_ages > 0 AND uncovered.age >= spans.age AND uncovered.age < spans.age + spans.own_width)
{%- endmacro %}
{% macro _postgres_check_ages(call) -%}
SELECT
  stratum,
  finding,
  CASE WHEN finding = '<<ages_without_births>>' THEN 'births' ELSE 'population' END AS source,
  year,
  age,
  CASE WHEN finding = gap THEN births_all ELSE 1 END AS affected,
  CASE WHEN finding = gap THEN CAST(births_all AS DOUBLE PRECISION) / NULLIF(births_of_period, 0) END AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_ages__named AS named
WHERE
  NOT finding IS NULL
UNION ALL
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<missing_ages>>' AS finding,
  CASE WHEN BOOL_OR(has_rates) THEN 'births' ELSE 'population' END AS source,
  year,
  age,
  1 AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_ages__lacking AS lacking
GROUP BY
  year,
  age
{%- endmacro %}
