{% macro _duckdb_check_jumps__sizes(call) -%}
SELECT
  totals.stratum,
  totals.year,
  totals.part,
  totals.has_rates,
  numbers.n = 1 AS of_women,
  CASE
    WHEN numbers.n = 1
    THEN CASE WHEN NOT totals.has_rates AND totals.part = 1 THEN totals.exposure END
    WHEN NOT calendar.is_partial AND NOT totals.has_missing
    THEN totals.births_all
  END AS amount,
  CASE WHEN numbers.n = 1 THEN 1 WHEN totals.has_rates THEN 0 ELSE totals.mean_weight END AS mean_weight
FROM tfr__year_totals AS totals
INNER JOIN tfr__own_calendar AS calendar
  ON totals.year = calendar.year AND totals.part = calendar.part
CROSS JOIN tfr__numbers AS numbers
WHERE
  NOT totals.from_survey AND numbers.n <= 1
{%- endmacro %}
{% macro _duckdb_check_jumps__paired(call) -%}
SELECT
  *,
  LAG(year) OVER yearly AS earlier_year,
  LAG(amount) OVER yearly AS earlier,
  amount * mean_weight + LAG(amount * mean_weight) OVER yearly AS variance
FROM tfr__check_jumps__sizes AS sizes
WINDOW yearly AS (PARTITION BY stratum, part, of_women ORDER BY year ASC)
{%- endmacro %}
{% macro _duckdb_check_jumps(call) -%}
SELECT
  stratum,
  CASE WHEN of_women THEN '<<women_jump>>' ELSE '<<births_jump>>' END AS finding,
  CASE WHEN of_women THEN 'population' ELSE 'births' END AS source,
  year,
  CAST(NULL AS INT) AS age,
  CASE WHEN NOT has_rates THEN ABS(amount - earlier) END AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CASE WHEN amount > earlier THEN '+' ELSE '-' END || CAST(CAST(FLOOR(LEAST((
    100 * ABS(amount / earlier - 1)
  ), 1e15) + 0.5) AS BIGINT) AS TEXT) || '% in ' || CAST(year AS TEXT) AS detail
FROM tfr__check_jumps__paired AS paired
WHERE
  earlier_year = year - 1
  AND amount > 0
  AND earlier > 0
  AND ABS(amount - earlier) > CASE WHEN of_women THEN 0.1 ELSE 0.25 END * LEAST(amount, earlier)
  AND (
    POWER((
      amount - earlier
    ), 2) > 25 * variance
  )
{%- endmacro %}
