{% macro _duckdb_tallies__applied(call) -%}
SELECT
  *
FROM tfr__spread_tallies AS spread_tallies
UNION ALL
SELECT
  0 AS stratum,
  own.year,
  own.part,
  own.age,
  own.age_width,
  own.source,
  own.is_women,
  BOOL_OR(CAST(own.is_registry AS BOOLEAN)) AS is_registry,
  BOOL_OR(CAST(own.has_rates AS BOOLEAN)) AS has_rates,
  BOOL_OR(CAST(own.has_exposure AS BOOLEAN)) AS has_exposure,
  BOOL_OR(CAST(own.from_survey AS BOOLEAN)) AS from_survey,
  SUM(own.births_0) AS births_0,
  SUM(own.births_1) AS births_1,
  SUM(own.births_2) AS births_2,
  SUM(own.births_3) AS births_3,
  SUM(own.births_4) AS births_4,
  SUM(own.births_5) AS births_5,
  SUM(own.births_6) AS births_6,
  SUM(own.births_7) AS births_7,
  SUM(own.births_8) AS births_8,
  SUM(own.births_all) AS births_all,
  SUM(own.squares_all) AS squares_all,
  SUM(own.squares_1) AS squares_1,
  SUM(own.squares_2) AS squares_2,
  SUM(own.squares_3) AS squares_3,
  SUM(own.squares_4) AS squares_4,
  SUM(own.squares_5) AS squares_5,
  SUM(own.squares_6) AS squares_6,
  SUM(own.squares_7) AS squares_7,
  SUM(own.squares_8) AS squares_8,
  SUM(own.exposure) AS exposure,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_0 ELSE 0 END) AS women_0,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_1 ELSE 0 END) AS women_1,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_2 ELSE 0 END) AS women_2,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_3 ELSE 0 END) AS women_3,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_4 ELSE 0 END) AS women_4,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_5 ELSE 0 END) AS women_5,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_6 ELSE 0 END) AS women_6,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_7 ELSE 0 END) AS women_7,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_8 ELSE 0 END) AS women_8,
  BOOL_OR(CAST(own.is_missing AS BOOLEAN)) AS is_missing,
  MAX(own.highest) AS highest,
  0 AS looks_like_total,
  MIN(own.covers_from) AS covers_from,
  MAX(own.covers_to) AS covers_to,
  BIT_OR(own.months) AS months,
  BIT_OR(own.orders) AS orders,
  1 AS times_given,
  MAX(own.problem) AS problem
FROM tfr__own_tallies AS own
LEFT JOIN tfr__women_reach AS women_reach
  ON own.year = women_reach.year
WHERE
  (
    {{ call.sql.has_strata }}
  ) AND (
    own.source <> 'census' OR women_reach.has_census
  )
GROUP BY
  own.year,
  own.part,
  own.age,
  own.age_width,
  own.source,
  own.is_women
{%- endmacro %}
