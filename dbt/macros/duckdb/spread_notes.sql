{% macro _duckdb_spread_notes(call) -%}
SELECT
  calendar.pool AS year,
  calendar.part
FROM tfr__spread_years AS spread_years
INNER JOIN tfr__calendar AS calendar
  ON spread_years.year = calendar.year AND spread_years.part = calendar.part
WHERE
  spread_years.share > 0.01
GROUP BY
  calendar.pool,
  calendar.part
{%- endmacro %}
