{% macro _postgres_rates__by_order(call) -%}
SELECT
  pooled.stratum,
  pooled.year,
  pooled.part,
  pooled.age,
  pooled.age_width,
  numbers.n AS birth_order,
  pooled.has_rate,
  pooled.exposure,
  CASE
    WHEN numbers.n = 0
    THEN pooled.births_all
    ELSE CASE numbers.n
      WHEN 1
      THEN pooled.births_1
      WHEN 2
      THEN pooled.births_2
      WHEN 3
      THEN pooled.births_3
      WHEN 4
      THEN pooled.births_4
      WHEN 5
      THEN pooled.births_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN pooled.births_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN pooled.births_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN pooled.births_8 ELSE NULL END
    END
  END AS cell_births
FROM tfr__period_cells AS pooled
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= pooled.open_order AND NOT pooled.age IS NULL
{%- endmacro %}
{% macro _postgres_rates(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  birth_order,
  cell_births,
  exposure,
  CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(cell_births AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * cell_births)
  END AS rate
FROM tfr__rates__by_order AS by_order
{%- endmacro %}
