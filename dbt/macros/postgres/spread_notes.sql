{% macro _postgres_spread_notes(call) -%}
SELECT
  calendar.pool AS year,
  calendar.part
FROM tfr__spread_years AS spread_years
FULL JOIN tfr__calendar AS calendar
  ON spread_years.year = calendar.year AND spread_years.part = calendar.part
WHERE
  COALESCE(spread_years.share > CAST(0.01 AS DOUBLE PRECISION), FALSE)
  AND num_nulls(spread_years.*, calendar.*) = 0
GROUP BY
  calendar.pool,
  calendar.part
{%- endmacro %}
