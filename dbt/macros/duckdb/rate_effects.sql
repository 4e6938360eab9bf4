{% macro _duckdb_rate_effects__signed(call) -%}
SELECT
  cells.pair,
  cells.side,
  cells.age,
  cells.span_end,
  cells.open_order,
  CASE WHEN {{ call.sql.parts }} = 'age' THEN cells.group_age END AS group_age,
  numbers.n AS order_number,
  cells.side * cells.age_width * CASE
    WHEN cells.is_usable
    THEN COALESCE(
      CASE
        WHEN cells.exposure > 0
        THEN CAST(CASE
          WHEN numbers.n = 0
          THEN cells.births_all
          ELSE CASE numbers.n
            WHEN 1
            THEN cells.births_1
            WHEN 2
            THEN cells.births_2
            WHEN 3
            THEN cells.births_3
            WHEN 4
            THEN cells.births_4
            WHEN 5
            THEN cells.births_5
            WHEN 6
            THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN cells.births_6 ELSE NULL END
            WHEN 7
            THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN cells.births_7 ELSE NULL END
            WHEN 8
            THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN cells.births_8 ELSE NULL END
          END
        END AS DOUBLE) / cells.exposure
      END,
      0 * CASE
        WHEN numbers.n = 0
        THEN cells.births_all
        ELSE CASE numbers.n
          WHEN 1
          THEN cells.births_1
          WHEN 2
          THEN cells.births_2
          WHEN 3
          THEN cells.births_3
          WHEN 4
          THEN cells.births_4
          WHEN 5
          THEN cells.births_5
          WHEN 6
          THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN cells.births_6 ELSE NULL END
          WHEN 7
          THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN cells.births_7 ELSE NULL END
          WHEN 8
          THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN cells.births_8 ELSE NULL END
        END
      END
    )
  END AS signed_rate
FROM tfr__compared_cells AS cells
CROSS JOIN tfr__numbers AS numbers
WHERE
  CASE
    WHEN {{ call.sql.parts }} = 'age' AND NOT {{ call.sql.per_order }}
    THEN numbers.n = 0
    ELSE numbers.n BETWEEN 1 AND cells.open_order
  END
{%- endmacro %}
{% macro _duckdb_rate_effects(call) -%}
SELECT
  pair,
  COALESCE(group_age, order_number) AS position,
  CASE
    WHEN {{ call.sql.parts }} <> 'age'
    THEN CAST(order_number AS TEXT) || CASE WHEN order_number = (
      MAX(open_order)
    ) THEN '+' ELSE '' END
    WHEN MAX(span_end) = MIN(age) + 1
    THEN CAST(MIN(age) AS TEXT)
    ELSE CAST(MIN(age) AS TEXT) || '-' || CAST(MAX(span_end) - 1 AS TEXT)
  END AS part,
  order_number,
  CAST(NULL AS TEXT) AS level,
  CASE WHEN COUNT(signed_rate) = COUNT(*) THEN SUM(signed_rate) END AS effect,
  CAST(NULL AS TEXT) AS findings
FROM tfr__rate_effects__signed AS signed
GROUP BY
  pair,
  group_age,
  order_number
{%- endmacro %}
