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
        END,
        CASE
          WHEN (strpos(input_findings, '<<male_respondents>>') > 0)
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(input_findings, '<<no_childless_woman>>') > 0)
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN (strpos(input_findings, '<<lacking_births>>') > 0)
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(input_findings, '<<unused_sample_weight>>') > 0)
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used: name it weight, or set weight to 1'
        END,
        CASE
          WHEN (strpos(input_findings, '<<converted_year>>') > 0)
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
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_women>>') > 0)
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_women>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_women>>') > 0)
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_women>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_births>>') > 0)
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<motherless_births>>') > 0)
          THEN 'births with no woman, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<motherless_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_births>>') > 0)
          THEN 'births after the interview, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<stray_changes>>') > 0)
          THEN 'changes with no woman, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<stray_changes>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<simultaneous_changes>>') > 0)
          THEN 'changes in the same month as another: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<simultaneous_changes>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<many_twins>>') > 0)
          THEN 'too many twins: check the births for repeated rows'
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<total_factor>>') > 0)
          THEN 'all-women factor is that of the whole sample'
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<male_respondents>>') > 0)
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<male_respondents>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<no_childless_woman>>') > 0)
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<lacking_births>>') > 0)
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<lacking_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<unused_sample_weight>>') > 0)
          THEN SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<unused_sample_weight>>', 2), '<<', 1),
            '<>',
            1
          ) || ' looks like a weight but is not used: name it weight, or set weight to 1'
        END,
        CASE
          WHEN (strpos(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<converted_year>>') > 0)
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
