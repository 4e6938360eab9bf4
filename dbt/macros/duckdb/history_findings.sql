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
      CASE WHEN total_factors > 0 THEN '<<total_factor>>' END,
      (
        '<<male_respondents>>' || CAST(NULLIF(men, 0) AS TEXT)
      ),
      CASE WHEN has_mothers_only THEN '<<no_childless_woman>>' END,
      CASE
        WHEN NOT has_recent_births_only OR COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'cut_histories'), FALSE)
        THEN '<<lacking_births>>' || CAST(NULLIF(lacking_births, 0) AS TEXT)
      END,
      (
        '<<unused_sample_weight>>' || CAST(unused_weight AS TEXT)
      )
    ),
    ''
  ) AS input_findings,
  '<<converted_year>>' || CAST(calendar_shift AS TEXT) AS year_findings,
  first_entry,
  last_exit
FROM tfr__history_audit AS history_audit
{%- endmacro %}
