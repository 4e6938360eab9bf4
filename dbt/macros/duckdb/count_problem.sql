{% macro _duckdb_count_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.period }}, '') IN ('year', 'quarter', 'month')
    THEN '<<bad_counted_period>>'
    WHEN COUNT(*) = 0
    THEN '<<no_rows>>'
    WHEN BOOL_OR(CAST(has_rates AS BOOLEAN))
    THEN '<<rates_not_counted>>'
    ELSE MAX(problem)
  END AS problem
FROM tfr__known_counts AS known_counts
{%- endmacro %}
