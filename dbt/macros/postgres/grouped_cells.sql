{% macro _postgres_grouped_cells__folded(call) -%}
SELECT
  tallies.*,
  years.layout,
  years.counts_orderless,
  CASE
    WHEN tallies.is_women
    THEN NULL
    WHEN tallies.age < years.first_women_age
    THEN years.first_women_age
    WHEN tallies.age > years.last_women_age
    THEN years.last_women_age
  END AS folded_age
FROM tfr__tallies AS tallies
FULL JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  num_nulls(tallies.stratum, years.stratum) = 0
{%- endmacro %}
{% macro _postgres_grouped_cells__placed(call) -%}
SELECT
  folded.stratum,
  folded.year,
  folded.part,
  folded.source,
  folded.is_missing,
  folded.births_all - (
    1 - folded.counts_orderless
  ) * folded.births_0 AS births_all,
  folded.counts_orderless * folded.births_0 AS births_0,
  folded.births_1,
  folded.births_2,
  folded.births_3,
  folded.births_4,
  folded.births_5,
  folded.births_6,
  folded.births_7,
  folded.births_8,
  CASE
    WHEN folded.counts_orderless = 1
    THEN folded.squares_all
    ELSE folded.squares_1 + folded.squares_2 + folded.squares_3 + folded.squares_4 + folded.squares_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN folded.squares_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN folded.squares_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN folded.squares_8 ELSE 0 END
  END AS squares_all,
  folded.squares_1,
  folded.squares_2,
  folded.squares_3,
  folded.squares_4,
  folded.squares_5,
  folded.squares_6,
  folded.squares_7,
  folded.squares_8,
  CASE WHEN folded.is_women AND age_groups.is_inside THEN folded.exposure END AS exposure,
  age_groups.group_age,
  CASE WHEN folded.has_rates THEN age_groups.own_width ELSE 1 END AS scale
FROM tfr__grouped_cells__folded AS folded
FULL JOIN tfr__age_groups AS age_groups
  ON folded.year = age_groups.year
  AND folded.layout = age_groups.layout
  AND (
    folded.is_women OR NOT folded.folded_age IS NULL
  ) = age_groups.is_women
  AND COALESCE(folded.folded_age, folded.age) = age_groups.age
WHERE
  COALESCE(
    CASE folded.source WHEN 'births' THEN age_groups.counts_births WHEN 'population' THEN age_groups.is_inside END,
    FALSE
  )
  AND num_nulls(folded.*, age_groups.*) = 0
{%- endmacro %}
{% macro _postgres_grouped_cells(call) -%}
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
  BOOL_OR(is_missing) AS is_missing,
  BOOL_OR(is_missing AND source = 'births') AS has_missing_births
FROM tfr__grouped_cells__placed AS placed
GROUP BY
  stratum,
  year,
  part,
  group_age
{%- endmacro %}
{% macro _postgres_grouped_cells__folded_v2(call) -%}
SELECT
  tallies.*,
  years.layout,
  years.counts_orderless,
  CASE
    WHEN tallies.is_women
    THEN NULL
    WHEN tallies.age < years.first_women_age
    THEN years.first_women_age
    WHEN tallies.age > years.last_women_age
    THEN years.last_women_age
  END AS folded_age
FROM tfr__own_tallies AS tallies
FULL JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  num_nulls(tallies.stratum, years.stratum) = 0
{%- endmacro %}
