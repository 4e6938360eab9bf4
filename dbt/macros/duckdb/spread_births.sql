{% macro _duckdb_spread_births__born(call) -%}
SELECT
  own_tallies.stratum,
  own_tallies.year,
  own_tallies.part,
  own_tallies.age,
  COALESCE(own_tallies.age, -1) AS age_key,
  own_tallies.stratum = spread_years.stratum AS is_unknown,
  MAX(own_tallies.age_width) AS age_width,
  SUM(own_tallies.births_all) AS births_all,
  SUM(own_tallies.births_0) AS births_0,
  SUM(own_tallies.births_1) AS births_1,
  SUM(own_tallies.births_2) AS births_2,
  SUM(own_tallies.births_3) AS births_3,
  SUM(own_tallies.births_4) AS births_4,
  SUM(own_tallies.births_5) AS births_5,
  SUM(own_tallies.births_6) AS births_6,
  SUM(own_tallies.births_7) AS births_7,
  SUM(own_tallies.births_8) AS births_8,
  SUM(
    own_tallies.squares_all - (
      own_tallies.squares_1 + own_tallies.squares_2 + own_tallies.squares_3 + own_tallies.squares_4 + own_tallies.squares_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN own_tallies.squares_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN own_tallies.squares_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN own_tallies.squares_8 ELSE 0 END
    )
  ) AS squares_0,
  SUM(own_tallies.squares_1) AS squares_1,
  SUM(own_tallies.squares_2) AS squares_2,
  SUM(own_tallies.squares_3) AS squares_3,
  SUM(own_tallies.squares_4) AS squares_4,
  SUM(own_tallies.squares_5) AS squares_5,
  SUM(own_tallies.squares_6) AS squares_6,
  SUM(own_tallies.squares_7) AS squares_7,
  SUM(own_tallies.squares_8) AS squares_8
FROM tfr__own_tallies AS own_tallies
INNER JOIN tfr__spread_years AS spread_years
  ON own_tallies.year = spread_years.year AND own_tallies.part = spread_years.part
WHERE
  own_tallies.source = 'births'
GROUP BY
  own_tallies.stratum,
  own_tallies.year,
  own_tallies.part,
  own_tallies.age,
  spread_years.stratum
{%- endmacro %}
{% macro _duckdb_spread_births__takers(call) -%}
SELECT
  stratum,
  year,
  part,
  SUM(births_all) / SUM(SUM(births_all)) OVER (PARTITION BY year, part) AS of_period
FROM tfr__spread_births__born AS born
WHERE
  NOT is_unknown
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _duckdb_spread_births__shared(call) -%}
SELECT
  lost.*,
  takers.stratum AS taker,
  COALESCE(COALESCE(own.births_all, 0) / NULLIF((
    SUM(own.births_all) OVER one_age
  ), 0), takers.of_period) AS of_age,
  COALESCE(own.births_0, 0) / NULLIF((
    SUM(own.births_0) OVER one_age
  ), 0) AS of_order_0,
  COALESCE(own.births_1, 0) / NULLIF((
    SUM(own.births_1) OVER one_age
  ), 0) AS of_order_1,
  COALESCE(own.births_2, 0) / NULLIF((
    SUM(own.births_2) OVER one_age
  ), 0) AS of_order_2,
  COALESCE(own.births_3, 0) / NULLIF((
    SUM(own.births_3) OVER one_age
  ), 0) AS of_order_3,
  COALESCE(own.births_4, 0) / NULLIF((
    SUM(own.births_4) OVER one_age
  ), 0) AS of_order_4,
  COALESCE(own.births_5, 0) / NULLIF((
    SUM(own.births_5) OVER one_age
  ), 0) AS of_order_5,
  COALESCE(own.births_6, 0) / NULLIF((
    SUM(own.births_6) OVER one_age
  ), 0) AS of_order_6,
  COALESCE(own.births_7, 0) / NULLIF((
    SUM(own.births_7) OVER one_age
  ), 0) AS of_order_7,
  COALESCE(own.births_8, 0) / NULLIF((
    SUM(own.births_8) OVER one_age
  ), 0) AS of_order_8
FROM tfr__spread_births__born AS lost
INNER JOIN tfr__spread_births__takers AS takers
  ON lost.year = takers.year AND lost.part = takers.part
LEFT JOIN tfr__spread_births__born AS own
  ON takers.stratum = own.stratum AND lost.year = own.year AND lost.part = own.part AND lost.age_key = own.age_key
WHERE
  lost.is_unknown
WINDOW one_age AS (PARTITION BY lost.year, lost.part, lost.age_key)
{%- endmacro %}
{% macro _duckdb_spread_births(call) -%}
SELECT
  taker AS stratum,
  year,
  part,
  age,
  age_width,
  births_0 * COALESCE(of_order_0, of_age) AS births_0,
  births_1 * COALESCE(of_order_1, of_age) AS births_1,
  births_2 * COALESCE(of_order_2, of_age) AS births_2,
  births_3 * COALESCE(of_order_3, of_age) AS births_3,
  births_4 * COALESCE(of_order_4, of_age) AS births_4,
  births_5 * COALESCE(of_order_5, of_age) AS births_5,
  births_6 * COALESCE(of_order_6, of_age) AS births_6,
  births_7 * COALESCE(of_order_7, of_age) AS births_7,
  births_8 * COALESCE(of_order_8, of_age) AS births_8,
  squares_0 * COALESCE(of_order_0, of_age) + (
    (
      squares_1 * COALESCE(of_order_1, of_age)
    ) + (
      squares_2 * COALESCE(of_order_2, of_age)
    ) + (
      squares_3 * COALESCE(of_order_3, of_age)
    ) + (
      squares_4 * COALESCE(of_order_4, of_age)
    ) + (
      squares_5 * COALESCE(of_order_5, of_age)
    ) + CASE WHEN {{ call.sql.top_order }} >= 6 THEN squares_6 * COALESCE(of_order_6, of_age) ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN squares_7 * COALESCE(of_order_7, of_age) ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN squares_8 * COALESCE(of_order_8, of_age) ELSE 0 END
  ) AS squares_all,
  squares_1 * COALESCE(of_order_1, of_age) AS squares_1,
  squares_2 * COALESCE(of_order_2, of_age) AS squares_2,
  squares_3 * COALESCE(of_order_3, of_age) AS squares_3,
  squares_4 * COALESCE(of_order_4, of_age) AS squares_4,
  squares_5 * COALESCE(of_order_5, of_age) AS squares_5,
  squares_6 * COALESCE(of_order_6, of_age) AS squares_6,
  squares_7 * COALESCE(of_order_7, of_age) AS squares_7,
  squares_8 * COALESCE(of_order_8, of_age) AS squares_8
FROM tfr__spread_births__shared AS shared
WHERE
  of_age > 0
{%- endmacro %}
