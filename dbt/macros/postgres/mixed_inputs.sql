{% macro _postgres_mixed_inputs__both_sides(call) -%}
SELECT
  sides.pair,
  life.age,
  ROW_NUMBER() OVER (PARTITION BY sides.pair ORDER BY life.age ASC) AS position,
  MAX(life.open_order) AS open_order,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_1 END), 0) AS from_1,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_2 END), 0) AS from_2,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_3 END), 0) AS from_3,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_4 END), 0) AS from_4,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_5 END), 0) AS from_5,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_6 END), 0) AS from_6,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_7 END), 0) AS from_7,
  COALESCE(SUM(CASE WHEN sides.side = (
    -1
  ) THEN life.intensity_8 END), 0) AS from_8,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_1 END), 0) AS to_1,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_2 END), 0) AS to_2,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_3 END), 0) AS to_3,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_4 END), 0) AS to_4,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_5 END), 0) AS to_5,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_6 END), 0) AS to_6,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_7 END), 0) AS to_7,
  COALESCE(SUM(CASE WHEN sides.side = 1 THEN life.intensity_8 END), 0) AS to_8
FROM tfr__compared_sides AS sides
FULL JOIN tfr__life_inputs AS life
  ON sides.stratum = life.stratum AND sides.year = life.year
WHERE
  num_nulls(sides.stratum, life.stratum) = 0
GROUP BY
  sides.pair,
  life.age
{%- endmacro %}
{% macro _postgres_mixed_inputs__applied(call) -%}
SELECT
  pair AS stratum,
  replaced.n AS year,
  directions.n AS part,
  age,
  position,
  open_order,
  CASE WHEN (
    1 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_1 ELSE from_1 END AS intensity_1,
  CASE WHEN (
    2 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_2 ELSE from_2 END AS intensity_2,
  CASE WHEN (
    3 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_3 ELSE from_3 END AS intensity_3,
  CASE WHEN (
    4 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_4 ELSE from_4 END AS intensity_4,
  CASE WHEN (
    5 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_5 ELSE from_5 END AS intensity_5,
  CASE WHEN (
    6 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_6 ELSE from_6 END AS intensity_6,
  CASE WHEN (
    7 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_7 ELSE from_7 END AS intensity_7,
  CASE WHEN (
    8 <= replaced.n
  ) = (
    directions.n = 0
  ) THEN to_8 ELSE from_8 END AS intensity_8
FROM tfr__mixed_inputs__both_sides AS both_sides
CROSS JOIN tfr__numbers AS replaced
CROSS JOIN tfr__numbers AS directions
WHERE
  replaced.n <= open_order AND directions.n <= 1
{%- endmacro %}
