{% macro _postgres_parity_effects__replaced(call) -%}
SELECT
  stratum AS pair,
  year AS parity,
  CAST(SUM(
    (
      1 - 2 * part
    ) * (
      births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END
    )
  ) AS DOUBLE PRECISION) / 2 AS half_gap
FROM tfr__linear_table AS linear_table
GROUP BY
  stratum,
  year
{%- endmacro %}
{% macro _postgres_parity_effects__supported(call) -%}
SELECT
  sides.pair,
  MAX(life.open_order) AS open_order,
  BOOL_AND(life.is_supported) AS is_supported,
  STRING_AGG(life.findings, '') AS findings
FROM tfr__compared_sides AS sides
FULL JOIN tfr__life_support AS life
  ON sides.stratum = life.stratum AND sides.year = life.year
WHERE
  num_nulls(sides.stratum, life.stratum) = 0
GROUP BY
  sides.pair
{%- endmacro %}
{% macro _postgres_parity_effects__applied(call) -%}
SELECT
  supported.pair,
  numbers.n AS position,
  CAST(numbers.n AS TEXT) || CASE WHEN numbers.n = (
    supported.open_order - 1
  ) THEN '+' ELSE '' END AS part,
  0 AS order_number,
  CAST(NULL AS TEXT) AS level,
  CASE WHEN supported.is_supported THEN later_step.half_gap - own_step.half_gap END AS effect,
  supported.findings
FROM tfr__parity_effects__supported AS supported
CROSS JOIN tfr__numbers AS numbers
FULL JOIN tfr__parity_effects__replaced AS own_step
  ON supported.pair = own_step.pair AND numbers.n = own_step.parity
FULL JOIN tfr__parity_effects__replaced AS later_step
  ON supported.pair = later_step.pair AND numbers.n + 1 = later_step.parity
WHERE
  COALESCE(numbers.n < supported.open_order, FALSE) AND num_nulls(supported.*) = 0
{%- endmacro %}
