{% macro _duckdb_compared_years_problem(call) -%}
SELECT
  CASE
    WHEN NOT BOOL_OR(CAST(pool = {{ call.sql.from_year }} AS BOOLEAN))
    THEN '<<absent_year>>from_year'
    WHEN NOT BOOL_OR(CAST(pool = {{ call.sql.to_year }} AS BOOLEAN))
    THEN '<<absent_year>>to_year'
  END AS problem
FROM tfr__own_calendar AS calendar
{%- endmacro %}
