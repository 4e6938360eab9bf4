{% macro _postgres_breakdown_problem(call) -%}
SELECT
  CASE WHEN NOT COALESCE({{ call.sql.split }}, '') IN ('age', 'birth_order') THEN '<<bad_split>>' END AS problem
{%- endmacro %}
