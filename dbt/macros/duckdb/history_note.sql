{% macro _duckdb_history_note(call) -%}
SELECT
  CASE
    WHEN NOT input_findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(input_findings, '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<many_twins>>')
          THEN 'too many twins: check the births for repeated rows'
        END,
        CASE WHEN CONTAINS(input_findings, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END
      ),
      ''
    )
  END AS input_note
FROM tfr__history_findings AS history_findings
{%- endmacro %}
