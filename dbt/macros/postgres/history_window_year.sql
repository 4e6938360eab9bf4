{% macro _postgres_history_window_year(call) -%}
SELECT
  CAST(FLOOR(
    CAST(AVG(CAST(interviewed AS DOUBLE PRECISION)) - CAST({{ call.sql.months }} AS DOUBLE PRECISION) / 2 AS DOUBLE PRECISION) / 12
  ) AS INT) AS window_year
FROM tfr__history_women AS history_women
WHERE
  NOT {{ call.sql.months }} IS NULL AND {{ call.sql.years }} IS NULL
{%- endmacro %}
