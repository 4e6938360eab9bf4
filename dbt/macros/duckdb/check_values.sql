{% macro _duckdb_check_values__observed(call) -%}
SELECT
  birth_order,
  given_order,
  CASE WHEN is_registry THEN row_count WHEN amount > 0 THEN amount END AS unweighted
FROM tfr__known_counts AS known_counts
{%- endmacro %}
{% macro _duckdb_check_values__by_order(call) -%}
SELECT
  COALESCE(SUM(CASE WHEN birth_order = 7 THEN unweighted END), 0) AS sevenths,
  COALESCE(SUM(CASE WHEN birth_order = 8 THEN unweighted END), 0) AS eighths,
  COALESCE(SUM(CASE WHEN birth_order = 9 THEN unweighted END), 0) AS ninths,
  MAX(birth_order) AS highest_order,
  BOOL_OR(CAST(NOT given_order IS NULL AS BOOLEAN)) AS has_orders
FROM tfr__check_values__observed AS observed
{%- endmacro %}
{% macro _duckdb_check_values__orders(call) -%}
SELECT
  has_orders,
  ninths > eighths + 3 * SQRT(eighths) + 2
  OR (
    highest_order = 9 AND eighths >= 10 AND eighths > sevenths + 2 * SQRT(sevenths)
  ) AS has_coded_nine
FROM tfr__check_values__by_order AS by_order
{%- endmacro %}
{% macro _duckdb_check_values__marked(call) -%}
SELECT
  {% for n in call.strata %}known.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  known.year,
  known.amount,
  known.has_rates,
  CASE
    WHEN numbers.n = 0
    THEN CASE WHEN known.year IS NULL THEN '<<unknown_year>>' END
    WHEN numbers.n = 1
    THEN CASE
      WHEN NOT known.age IS NULL
      THEN NULL
      WHEN known.given_age IS NULL
      THEN '<<unknown_age>>'
      WHEN known.given_age <= 0 OR known.given_age IN (88, 97, 98, 99, 888, 997, 998, 999, 9999)
      THEN '<<age_code>>'
      ELSE '<<impossible_age>>'
    END
    WHEN known.given_order IS NULL AND orders.has_orders
    THEN '<<unknown_order>>'
    WHEN known.given_order = 9 AND orders.has_coded_nine
    THEN '<<order_spike>>'
    WHEN known.given_order IS NULL OR NOT known.birth_order IS NULL
    THEN NULL
    WHEN known.given_order <= 0 OR known.given_order IN (88, 97, 98, 99, 888, 997, 998, 999, 9999)
    THEN '<<order_code>>'
    ELSE '<<impossible_order>>'
  END AS finding,
  CASE numbers.n
    WHEN 0
    THEN 'year ' || CAST(known.given_year AS TEXT)
    WHEN 1
    THEN 'age ' || CAST(known.given_age AS TEXT)
    ELSE 'order ' || CAST(known.given_order AS TEXT)
  END AS detail
FROM tfr__known_counts AS known
CROSS JOIN tfr__check_values__orders AS orders
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
  AND known.problem IS NULL
  AND known.amount > 0
  AND (
    known.year IS NULL OR known.age IS NULL OR COALESCE(known.birth_order, 9) = 9
  )
{%- endmacro %}
{% macro _duckdb_check_values__summed(call) -%}
SELECT
  labels.stratum,
  marked.year,
  marked.finding,
  marked.detail,
  BOOL_OR(CAST(marked.has_rates AS BOOLEAN)) AS has_rates,
  SUM(marked.amount) AS amount
FROM tfr__check_values__marked AS marked
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}marked.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  NOT marked.finding IS NULL
GROUP BY
  labels.stratum,
  marked.year,
  marked.finding,
  marked.detail
{%- endmacro %}
{% macro _duckdb_check_values__yearly(call) -%}
SELECT
  stratum,
  year,
  SUM(births_all) AS births_all,
  MIN(counts_ageless) = 0 AS has_age_totals,
  MIN(counts_orderless) = 0 AS has_order_totals
FROM tfr__year_totals AS year_totals
GROUP BY
  stratum,
  year
{%- endmacro %}
{% macro _duckdb_check_values(call) -%}
SELECT
  summed.stratum,
  summed.finding,
  'births' AS source,
  summed.year,
  CAST(NULL AS INT) AS age,
  CASE WHEN NOT summed.has_rates THEN summed.amount END AS affected,
  (
    SUM(summed.amount) OVER (PARTITION BY summed.stratum, summed.year, summed.finding)
  ) / NULLIF(yearly.births_all, 0) AS share,
  summed.detail
FROM tfr__check_values__summed AS summed
LEFT JOIN tfr__check_values__yearly AS yearly
  ON summed.stratum = yearly.stratum AND summed.year = yearly.year
WHERE
  NOT COALESCE(
    (
      yearly.has_age_totals AND summed.finding IN ('<<unknown_age>>', '<<age_code>>')
    )
    OR (
      yearly.has_order_totals AND summed.finding IN ('<<unknown_order>>', '<<order_code>>')
    ),
    FALSE
  )
{%- endmacro %}
