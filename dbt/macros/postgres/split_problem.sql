{% macro _postgres_split_problem(call) -%}
SELECT
  CASE WHEN NOT {{ call.sql.months }} IS NULL AND NOT {{ call.sql.years }} IS NULL THEN '<<months_and_years>>' END AS problem
{%- endmacro %}
