{% macro _duckdb_history_findings(call) -%}
SELECT
  NULLIF(
    CONCAT_WS(
      '',
      (
        '<<undated_women>>' || CAST(NULLIF(undated_women, 0) AS TEXT)
      ),
      (
        '<<late_women>>' || CAST(NULLIF(late_women, 0) AS TEXT)
      ),
      (
        '<<undated_births>>' || CAST(NULLIF(undated_births, 0) AS TEXT)
      ),
      (
        '<<motherless_births>>' || CAST(NULLIF(motherless_births, 0) AS TEXT)
      ),
      (
        '<<late_births>>' || CAST(NULLIF(late_births, 0) AS TEXT)
      ),
      (
        '<<stray_changes>>' || CAST(NULLIF(stray_changes, 0) AS TEXT)
      ),
      (
        '<<simultaneous_changes>>' || CAST(NULLIF(simultaneous_changes, 0) AS TEXT)
      ),
      CASE WHEN has_many_twins THEN '<<many_twins>>' END,
      CASE WHEN total_factors > 0 THEN '<<total_factor>>' END
    ),
    ''
  ) AS input_findings
FROM tfr__history_audit AS history_audit
{%- endmacro %}
