{% macro _duckdb_grouped_cells__placed(call) -%}
SELECT
  tallies.stratum,
  tallies.year,
  tallies.part,
  tallies.source,
  tallies.is_missing,
  tallies.births_all - (
    1 - years.counts_orderless
  ) * tallies.births_0 AS births_all,
  years.counts_orderless * tallies.births_0 AS births_0,
  tallies.births_1,
  tallies.births_2,
  tallies.births_3,
  tallies.births_4,
  tallies.births_5,
  tallies.births_6,
  tallies.births_7,
  tallies.births_8,
  CASE
    WHEN years.counts_orderless = 1
    THEN tallies.squares_all
    ELSE tallies.squares_1 + tallies.squares_2 + tallies.squares_3 + tallies.squares_4 + tallies.squares_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN tallies.squares_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN tallies.squares_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN tallies.squares_8 ELSE 0 END
  END AS squares_all,
  tallies.squares_1,
  tallies.squares_2,
  tallies.squares_3,
  tallies.squares_4,
  tallies.squares_5,
  tallies.squares_6,
  tallies.squares_7,
  tallies.squares_8,
  CASE WHEN tallies.is_women AND age_groups.is_inside THEN tallies.exposure END AS exposure,
  age_groups.group_age,
  CASE WHEN tallies.has_rates THEN age_groups.own_width ELSE 1 END AS scale
FROM tfr__tallies AS tallies
INNER JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
INNER JOIN tfr__age_groups AS age_groups
  ON years.year = age_groups.year
  AND years.layout = age_groups.layout
  AND tallies.is_women = age_groups.is_women
  AND tallies.age = age_groups.age
WHERE
  CASE tallies.source WHEN 'births' THEN age_groups.counts_births WHEN 'population' THEN age_groups.is_inside END
{%- endmacro %}
{% macro _duckdb_grouped_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  group_age AS age,
  SUM(scale * births_all) AS births_all,
  SUM(scale * births_0) AS births_0,
  SUM(scale * births_1) AS births_1,
  SUM(scale * births_2) AS births_2,
  SUM(scale * births_3) AS births_3,
  SUM(scale * births_4) AS births_4,
  SUM(scale * births_5) AS births_5,
  SUM(scale * births_6) AS births_6,
  SUM(scale * births_7) AS births_7,
  SUM(scale * births_8) AS births_8,
  SUM(squares_all) AS squares_all,
  SUM(squares_1) AS squares_1,
  SUM(squares_2) AS squares_2,
  SUM(squares_3) AS squares_3,
  SUM(squares_4) AS squares_4,
  SUM(squares_5) AS squares_5,
  SUM(squares_6) AS squares_6,
  SUM(squares_7) AS squares_7,
  SUM(squares_8) AS squares_8,
  SUM(scale * exposure) AS exposure,
  BOOL_OR(CAST(is_missing AS BOOLEAN)) AS is_missing,
  BOOL_OR(CAST(is_missing AND source = 'births' AS BOOLEAN)) AS has_missing_births
FROM tfr__grouped_cells__placed AS placed
GROUP BY
  stratum,
  year,
  part,
  group_age
{%- endmacro %}
