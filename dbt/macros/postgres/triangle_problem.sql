{% macro _postgres_triangle_problem(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.forecast }} IN ('trend', 'frozen')
    THEN '<<bad_forecast>>'
    ELSE MIN(CASE WHEN has_triangles THEN problem END)
  END AS problem
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
