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
        CASE WHEN CONTAINS(input_findings, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN CONTAINS(input_findings, '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<unused_sample_weight>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used: name it weight, or set weight to 1'
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS episode_note,
  CASE
    WHEN NOT NULLIF(CONCAT_WS('', input_findings, year_findings), '') IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_women>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_women>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<motherless_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<stray_changes>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<simultaneous_changes>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<many_twins>>')
          THEN 'too many twins: check the births for repeated rows'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<total_factor>>')
          THEN 'all-women factor is that of the whole sample'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<male_respondents>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<lacking_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<unused_sample_weight>>')
          THEN SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<unused_sample_weight>>', 2), '<<', 1),
            '<>',
            1
          ) || ' looks like a weight but is not used: name it weight, or set weight to 1'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<converted_year>>', 2), '<<', 1),
            '<>',
            1
          ) || ' months'
        END
      ),
      ''
    )
  END AS cell_note
FROM tfr__history_findings AS history_findings
{%- endmacro %}
