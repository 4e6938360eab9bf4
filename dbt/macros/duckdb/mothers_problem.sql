{% macro _duckdb_mothers_problem(call) -%}
SELECT
  CASE
    WHEN has_mothers_only AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'mothers_only'), FALSE)
    THEN '<<mothers_only>>'
  END AS problem
FROM tfr__history_audit AS history_audit
{%- endmacro %}
