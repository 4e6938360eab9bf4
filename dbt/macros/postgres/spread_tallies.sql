{% macro _postgres_spread_tallies__kept(call) -%}
SELECT
  own_tallies.*
FROM tfr__own_tallies AS own_tallies
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON own_tallies.stratum = unknown_strata.stratum AND unknown_strata.can_be_spread
FULL JOIN tfr__spread_years AS spread_years
  ON own_tallies.year = spread_years.year AND own_tallies.part = spread_years.part
WHERE
  COALESCE(unknown_strata.stratum IS NULL OR (
    spread_years.year IS NULL AND NOT own_tallies.year IS NULL
  ), FALSE)
  AND num_nulls(own_tallies.stratum) = 0
UNION ALL
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  'births' AS source,
  FALSE AS is_women,
  FALSE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  FALSE AS from_survey,
  births_0,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8,
  births_0 + (
    births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END
  ) AS births_all,
  squares_all,
  squares_1,
  squares_2,
  squares_3,
  squares_4,
  squares_5,
  squares_6,
  squares_7,
  squares_8,
  CAST(NULL AS DOUBLE PRECISION) AS exposure,
  CAST(NULL AS DOUBLE PRECISION) AS women_0,
  CAST(NULL AS DOUBLE PRECISION) AS women_1,
  CAST(NULL AS DOUBLE PRECISION) AS women_2,
  CAST(NULL AS DOUBLE PRECISION) AS women_3,
  CAST(NULL AS DOUBLE PRECISION) AS women_4,
  CAST(NULL AS DOUBLE PRECISION) AS women_5,
  CAST(NULL AS DOUBLE PRECISION) AS women_6,
  CAST(NULL AS DOUBLE PRECISION) AS women_7,
  CAST(NULL AS DOUBLE PRECISION) AS women_8,
  FALSE AS is_missing,
  CAST(NULL AS INT) AS highest,
  0 AS looks_like_total,
  CAST(NULL AS DATE) AS covers_from,
  CAST(NULL AS DATE) AS covers_to,
  CAST(NULL AS INT) AS months,
  CAST(NULL AS BIGINT) AS orders,
  CAST(NULL AS INT) AS times_given,
  CAST(NULL AS TEXT) AS problem
FROM tfr__spread_births AS spread_births
{%- endmacro %}
{% macro _postgres_spread_tallies__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  source,
  BOOL_OR(is_women) AS is_women,
  BOOL_OR(is_registry) AS is_registry,
  BOOL_OR(has_rates) AS has_rates,
  BOOL_OR(has_exposure) AS has_exposure,
  BOOL_OR(from_survey) AS from_survey,
  SUM(births_0) AS births_0,
  SUM(births_1) AS births_1,
  SUM(births_2) AS births_2,
  SUM(births_3) AS births_3,
  SUM(births_4) AS births_4,
  SUM(births_5) AS births_5,
  SUM(births_6) AS births_6,
  SUM(births_7) AS births_7,
  SUM(births_8) AS births_8,
  SUM(births_all) AS births_all,
  SUM(squares_all) AS squares_all,
  SUM(squares_1) AS squares_1,
  SUM(squares_2) AS squares_2,
  SUM(squares_3) AS squares_3,
  SUM(squares_4) AS squares_4,
  SUM(squares_5) AS squares_5,
  SUM(squares_6) AS squares_6,
  SUM(squares_7) AS squares_7,
  SUM(squares_8) AS squares_8,
  SUM(exposure) AS exposure,
  SUM(women_0) AS women_0,
  SUM(women_1) AS women_1,
  SUM(women_2) AS women_2,
  SUM(women_3) AS women_3,
  SUM(women_4) AS women_4,
  SUM(women_5) AS women_5,
  SUM(women_6) AS women_6,
  SUM(women_7) AS women_7,
  SUM(women_8) AS women_8,
  BOOL_OR(is_missing) AS is_missing,
  MAX(highest) AS highest,
  SUM(looks_like_total) AS looks_like_total,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  BIT_OR(months) AS months,
  BIT_OR(orders) AS orders,
  MAX(times_given) AS times_given,
  MAX(problem) AS problem
FROM tfr__spread_tallies__kept AS kept
GROUP BY
  stratum,
  year,
  part,
  age,
  age_width,
  source
{%- endmacro %}
