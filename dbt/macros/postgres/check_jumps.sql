{% macro _postgres_check_jumps__sizes(call) -%}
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
FULL JOIN tfr__own_calendar AS calendar
  ON totals.year = calendar.year AND totals.part = calendar.part
CROSS JOIN tfr__numbers AS numbers
WHERE
  COALESCE(NOT totals.from_survey AND numbers.n <= 1, FALSE) AND num_nulls(totals.*, calendar.*) = 0
{%- endmacro %}
{% macro _postgres_check_jumps__paired(call) -%}
SELECT
  *,
  LAG(year) OVER yearly AS earlier_year,
  LAG(amount) OVER yearly AS earlier,
  amount * mean_weight + (
    LAG(amount * mean_weight) OVER yearly
  ) AS variance
FROM tfr__check_jumps__sizes AS sizes
WINDOW yearly AS (PARTITION BY stratum, part, of_women ORDER BY year ASC)
{%- endmacro %}
{% macro _postgres_check_jumps(call) -%}
SELECT
  stratum,
  CASE WHEN of_women THEN '<<women_jump>>' ELSE '<<births_jump>>' END AS finding,
  CASE WHEN of_women THEN 'population' ELSE 'births' END AS source,
  year,
  CAST(NULL AS INT) AS age,
  CASE WHEN NOT has_rates THEN ABS(amount - earlier) END AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CASE WHEN amount > earlier THEN '+' ELSE '-' END || CAST(CAST(FLOOR(
    LEAST((
      100 * ABS(CAST(amount AS DOUBLE PRECISION) / NULLIF(earlier, 0) - 1)
    ), CAST(1e15 AS DOUBLE PRECISION)) + CAST(0.5 AS DOUBLE PRECISION)
  ) AS BIGINT) AS TEXT) || '% in ' || CAST(year AS TEXT) AS detail
FROM tfr__check_jumps__paired AS paired
WHERE
  earlier_year = year - 1
  AND amount > 0
  AND earlier > 0
  AND ABS(amount - earlier) > CASE WHEN of_women THEN CAST(0.1 AS DOUBLE PRECISION) ELSE CAST(0.25 AS DOUBLE PRECISION) END * LEAST(amount, earlier)
  AND (
    POWER((
      amount - earlier
    ), 2) > 25 * variance
  )
{%- endmacro %}
