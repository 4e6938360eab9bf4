{% macro _duckdb_births_by_previous__linked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  dated,
  birth_order,
  amount,
  sample_size,
  LAG(year) OVER own_births AS previous_year,
  CASE
    WHEN ROW_NUMBER() OVER own_births = 1
    THEN -1
    ELSE CASE birth_order - LAG(birth_order) OVER own_births WHEN 0 THEN 0 WHEN 1 THEN 1 ELSE 2 END
  END AS orders_apart,
  problem
FROM tfr__dated_rows AS dated_rows
WHERE
  NOT mother IS NULL
WINDOW own_births AS (PARTITION BY mother ORDER BY year ASC, birth_order ASC)
{%- endmacro %}
{% macro _duckdb_births_by_previous__either(call) -%}
SELECT
  *
FROM tfr__births_by_previous__linked AS linked
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  dated,
  birth_order,
  amount,
  sample_size,
  previous_year,
  1 AS orders_apart,
  problem
FROM tfr__dated_rows AS dated_rows
WHERE
  mother IS NULL
{%- endmacro %}
{% macro _duckdb_births_by_previous(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  birth_order,
  previous_year,
  orders_apart,
  CASE WHEN COUNT(CAST(amount AS DOUBLE)) = COUNT(*) THEN SUM(CAST(amount AS DOUBLE)) END AS amount,
  MIN(CAST(amount AS DOUBLE)) AS least_amount,
  SUM(CAST(sample_size AS DOUBLE)) AS sample_size,
  BIT_OR((
    4096 >> (
      13 - COALESCE(CAST(EXTRACT(MONTH FROM dated) AS INT), 13)
    )
  )) AS months,
  MIN(dated) AS covers_from,
  MAX(dated) AS covers_to,
  MAX(problem) AS problem
FROM tfr__births_by_previous__either AS either
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  birth_order,
  previous_year,
  orders_apart
{%- endmacro %}
