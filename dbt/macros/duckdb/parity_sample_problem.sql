{% macro _duckdb_parity_sample_problem(call) -%}
SELECT
  CASE
    WHEN is_cut AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'cut_histories'), FALSE)
    THEN '<<cut_histories>>' || CAST(listed_births AS TEXT) || '<>' || CAST(reported_births AS TEXT)
  END AS problem
FROM tfr__history_audit AS history_audit
{%- endmacro %}
