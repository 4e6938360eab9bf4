{% macro _postgres_no_problem(call) -%}
SELECT
  CAST(NULL AS TEXT) AS problem
{%- endmacro %}
