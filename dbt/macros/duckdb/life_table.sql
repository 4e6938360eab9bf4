{% macro _duckdb_life_table__chosen(call) -%}
SELECT
  *
FROM tfr__linear_table AS linear_table
WHERE
  {{ call.sql.method }} = 'linear'
UNION ALL
SELECT
  *
FROM tfr__discrete_table AS discrete_table
WHERE
  {{ call.sql.method }} = 'discrete'
UNION ALL
SELECT
  *
FROM tfr__half_year_table AS half_year_table
WHERE
  {{ call.sql.method }} = 'half_year'
{%- endmacro %}
{% macro _duckdb_life_table__by_order(call) -%}
SELECT
  hazards.stratum,
  hazards.year,
  hazards.part,
  hazards.age,
  numbers.n AS birth_order,
  CASE
    WHEN life.is_supported AND (
      {{ call.sql.method }} = 'linear' OR numbers.n < hazards.open_order
    )
    THEN CASE numbers.n
      WHEN 1
      THEN chosen.at_risk_1
      WHEN 2
      THEN chosen.at_risk_2
      WHEN 3
      THEN chosen.at_risk_3
      WHEN 4
      THEN chosen.at_risk_4
      WHEN 5
      THEN chosen.at_risk_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN chosen.at_risk_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN chosen.at_risk_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN chosen.at_risk_8 ELSE NULL END
    END
  END AS at_risk,
  CASE
    WHEN NOT life.is_supported
    THEN NULL
    WHEN {{ call.sql.method }} = 'linear' OR numbers.n < hazards.open_order
    THEN CASE numbers.n
      WHEN 1
      THEN chosen.births_1
      WHEN 2
      THEN chosen.births_2
      WHEN 3
      THEN chosen.births_3
      WHEN 4
      THEN chosen.births_4
      WHEN 5
      THEN chosen.births_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN chosen.births_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN chosen.births_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN chosen.births_8 ELSE NULL END
    END
    ELSE CASE numbers.n
      WHEN 1
      THEN hazards.incidence_1
      WHEN 2
      THEN hazards.incidence_2
      WHEN 3
      THEN hazards.incidence_3
      WHEN 4
      THEN hazards.incidence_4
      WHEN 5
      THEN hazards.incidence_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.incidence_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.incidence_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.incidence_8 ELSE NULL END
    END
  END AS table_births
FROM tfr__hazards AS hazards
INNER JOIN tfr__life_support AS life
  ON hazards.stratum = life.stratum AND hazards.year = life.year AND hazards.part = life.part
LEFT JOIN tfr__life_table__chosen AS chosen
  ON hazards.stratum = chosen.stratum
  AND hazards.year = chosen.year
  AND hazards.part = chosen.part
  AND hazards.age = chosen.age
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND hazards.open_order
{%- endmacro %}
{% macro _duckdb_life_table(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  birth_order,
  at_risk,
  table_births,
  SUM(table_births) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS cumulative
FROM tfr__life_table__by_order AS by_order
{%- endmacro %}
