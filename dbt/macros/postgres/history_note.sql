{% macro _postgres_history_note(call) -%}
SELECT
  CASE
    WHEN NOT input_findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN (strpos(input_findings, '<<undated_women>>') > 0)
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(input_findings, '<<late_women>>') > 0)
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(input_findings, '<<undated_births>>') > 0)
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(input_findings, '<<motherless_births>>') > 0)
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(input_findings, '<<late_births>>') > 0)
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(input_findings, '<<stray_changes>>') > 0)
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(input_findings, '<<simultaneous_changes>>') > 0)
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(input_findings, '<<many_twins>>') > 0)
          THEN 'too many twins: check the births for repeated rows'
        END,
        CASE
          WHEN (strpos(input_findings, '<<total_factor>>') > 0)
          THEN 'all-women factor is that of the whole sample'
        END
      ),
      ''
    )
  END AS input_note
FROM tfr__history_findings AS history_findings
{%- endmacro %}
