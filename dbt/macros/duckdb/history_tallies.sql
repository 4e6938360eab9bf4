{% macro _duckdb_history_tallies__observed(call) -%}
SELECT
  *
FROM tfr__history_cells AS history_cells
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
{%- endmacro %}
{% macro _duckdb_history_tallies__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  COALESCE(window_year, (
    end_month - 1
  ) // 12) AS year,
  (
    end_month - 1 - born
  ) // 12 AS age,
  UNNEST(GENERATE_SERIES(parity + 1, parity + children)) AS place,
  weight AS amount
FROM tfr__history_episodes AS history_episodes
CROSS JOIN tfr__history_window AS history_window
WHERE
  children > 0
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  psu,
  year,
  age,
  1 AS place,
  0 AS amount
FROM tfr__history_tallies__observed AS observed
{%- endmacro %}
{% macro _duckdb_history_tallies(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(CAST(psu AS INT), 0) AS replicate,
  year,
  CAST(age AS INT) AS age,
  CAST(place AS INT) AS place,
  SUM(amount) AS amount,
  SUM(amount * amount) AS squared_weights
FROM tfr__history_tallies__stacked AS stacked
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  psu,
  year,
  age,
  place
{%- endmacro %}
{% macro _duckdb_history_tallies__stacked_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  COALESCE(window_year, (
    end_month - 1
  ) // 12) AS year,
  (
    end_month - 1 - born
  ) // 12 AS age,
  UNNEST(GENERATE_SERIES(parity + 1, parity + children)) AS place,
  weight AS amount
FROM tfr__history_episodes AS history_episodes
CROSS JOIN tfr__history_window AS history_window
WHERE
  FALSE
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  psu,
  year,
  age,
  parity AS place,
  exposure AS amount
FROM tfr__history_tallies__observed AS observed
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  NULL AS psu,
  year,
  UNNEST(
    GENERATE_SERIES(CAST({{ call.sql.min_age }} AS INT), CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT))
  ) AS age,
  0 AS place,
  0 AS amount
FROM tfr__history_tallies__observed AS observed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
