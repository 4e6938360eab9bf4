{% macro _duckdb_history_orders__each_child(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(window_year, (
    end_month - 1
  ) // 12) AS year,
  (
    end_month - 1 - born
  ) // 12 AS age,
  UNNEST(GENERATE_SERIES(parity + 1, parity + children)) AS birth_order,
  weight
FROM tfr__history_episodes AS history_episodes
CROSS JOIN tfr__history_window_year AS history_window_year
WHERE
  children > 0
{%- endmacro %}
{% macro _duckdb_history_orders__padded(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  birth_order,
  weight
FROM tfr__history_orders__each_child AS each_child
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  1 AS birth_order,
  0 AS weight
FROM tfr__history_cells AS history_cells
{%- endmacro %}
{% macro _duckdb_history_orders(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  birth_order,
  SUM(weight) AS weighted_births,
  SUM(weight * weight) AS squared_weights
FROM tfr__history_orders__padded AS padded
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  birth_order
{%- endmacro %}
