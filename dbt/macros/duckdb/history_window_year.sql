{% macro _duckdb_history_window_year(call) -%}
SELECT
  CAST(FLOOR((
    AVG(interviewed) - CAST({{ call.sql.months }} AS DOUBLE) / 2
  ) / 12) AS INT) AS window_year
FROM tfr__history_women AS history_women
WHERE
  NOT {{ call.sql.months }} IS NULL AND {{ call.sql.years }} IS NULL
{%- endmacro %}
