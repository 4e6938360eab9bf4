{% macro _postgres_history_orders__each_child(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(window_year, (CAST((end_month - 1) AS INTEGER) / CAST(12 AS INTEGER))) AS year,
  (CAST((end_month - 1 - born) AS INTEGER) / CAST(12 AS INTEGER)) AS age,
  (generate_series(CAST((parity + 1) AS INTEGER), CAST((parity + children) AS INTEGER), 1)) AS birth_order,
  weight
FROM tfr__history_episodes AS history_episodes
CROSS JOIN tfr__history_window_year AS history_window_year
WHERE
  children > 0
{%- endmacro %}
{% macro _postgres_history_orders__padded(call) -%}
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
{% macro _postgres_history_orders(call) -%}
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
