{% macro _duckdb_known_durations__kept(call) -%}
SELECT
  given.*,
  COALESCE(
    {{ call.sql.top_order }},
    GREATEST(LEAST(5, MAX(CASE WHEN given.birth_order <= 30 THEN given.birth_order END) OVER ()), 2)
  ) AS open_order,
  left_out.problem AS level_problem
FROM tfr__births_by_previous AS given
LEFT JOIN tfr__left_out_levels AS left_out
  ON left_out.source = 'births'
  AND given.levels = left_out.levels
  AND given.year = left_out.year
  AND {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM left_out.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  left_out.left_out IS NULL
{%- endmacro %}
{% macro _duckdb_known_durations(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(RANK() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS INT) AS stratum,
  CASE WHEN year BETWEEN 0 AND 2500 THEN year END AS year,
  open_order,
  CASE WHEN birth_order <= 30 THEN LEAST(birth_order, open_order) END AS birth_order,
  CASE
    WHEN orders_apart = -1
    THEN {{ call.sql.max_duration }}
    WHEN (
      orders_apart = 1 OR (
        orders_apart = 0 AND birth_order >= open_order
      )
    )
    AND year - previous_year BETWEEN 0 AND 60
    THEN LEAST(year - previous_year, {{ call.sql.max_duration }})
  END AS duration,
  orders_apart = -1 AS is_unlinked,
  amount,
  sample_size,
  months,
  covers_from,
  covers_to,
  COALESCE(
    problem,
    level_problem,
    CASE
      WHEN least_amount < 0
      THEN '<<negative_births>>'
      WHEN amount > 1e300
      THEN '<<infinite_births>>'
      WHEN birth_order < 1
      THEN '<<order_is_parity>>'
    END
  ) AS problem
FROM tfr__known_durations__kept AS kept
{%- endmacro %}
