{% macro _postgres_check_cells__outside(call) -%}
SELECT
  tallies.stratum,
  CASE WHEN age_groups.counts_births THEN '<<births_folded>>' ELSE '<<births_dropped>>' END AS finding,
  tallies.year,
  tallies.part,
  tallies.age,
  tallies.has_rates,
  tallies.births_all,
  years.births_all AS births_of_period
FROM tfr__own_tallies AS tallies
FULL JOIN tfr__own_years AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
FULL JOIN tfr__age_groups AS age_groups
  ON years.year = age_groups.year
  AND years.layout = age_groups.layout
  AND tallies.is_women = age_groups.is_women
  AND tallies.age = age_groups.age
WHERE
  COALESCE(
    tallies.source = 'births'
    AND NOT tallies.age IS NULL
    AND tallies.births_all > 0
    AND years.gap IS NULL
    AND NOT COALESCE(age_groups.is_inside, FALSE),
    FALSE
  )
  AND num_nulls(tallies.stratum, years.stratum) = 0
{%- endmacro %}
{% macro _postgres_check_cells(call) -%}
SELECT
  stratum,
  finding,
  'births' AS source,
  year,
  age,
  CASE WHEN NOT has_rates THEN births_all END AS affected,
  CAST(SUM(births_all) OVER (PARTITION BY stratum, year, part, finding) AS DOUBLE PRECISION) / NULLIF(births_of_period, 0) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_cells__outside AS outside
UNION ALL
SELECT
  stratum,
  '<<missing_value>>' AS finding,
  source,
  year,
  age,
  1 AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__own_tallies AS tallies
WHERE
  is_missing
  AND problem IS NULL
  AND (
    source = 'births' OR (
      age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }} AND part = 1
    )
  )
{%- endmacro %}
