{% macro _postgres_method_problem(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.method }} = 'exponential'
    THEN '<<exponential_method>>'
    WHEN NOT COALESCE({{ call.sql.method }}, '') IN ('linear', 'discrete', 'half_year')
    THEN '<<bad_method>>'
  END AS problem
{%- endmacro %}
