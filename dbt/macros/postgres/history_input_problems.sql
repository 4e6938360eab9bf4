{% macro _postgres_history_input_problems(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.births }} IS NULL
    THEN '<<no_history_births>>'
    ELSE '<<undated_changes>>' || CAST(NULLIF(COUNT(*), 0) AS TEXT)
  END AS problem
FROM tfr__history_change_rows AS history_change_rows
WHERE
  first_month IS NULL
{%- endmacro %}
