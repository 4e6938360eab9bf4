{% macro _postgres_tfr_survey_births__shown(call) -%}
SELECT
  history_replicates.*,
  NULLIF(
    CONCAT_WS(
      '',
      input_findings,
      year_findings,
      CASE
        WHEN (
          NOT {{ call.sql.years }} IS NULL OR {{ call.sql.months }} IS NULL
        )
        AND (
          first_entry > 12 * year OR last_exit < 12 * (
            year + 1
          )
        )
        THEN '<<partly_observed>>'
      END
    ),
    ''
  ) AS found
FROM tfr__history_replicates AS history_replicates
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{% macro _postgres_tfr_survey_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  replicate AS left_out_group,
  year,
  age,
  1 AS age_width,
  place AS birth_order,
  amount AS births,
  squared_weights,
  NOT {{ call.sql.linked }} AS from_survey,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN (strpos(found, '<<partly_observed>>') > 0) THEN 'only part of the period is observed' END,
        CASE
          WHEN (strpos(found, '<<undated_women>>') > 0)
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(found, '<<late_women>>') > 0)
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(found, '<<undated_births>>') > 0)
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(found, '<<motherless_births>>') > 0)
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(found, '<<late_births>>') > 0)
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(found, '<<stray_changes>>') > 0)
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(found, '<<simultaneous_changes>>') > 0)
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE WHEN (strpos(found, '<<many_twins>>') > 0) THEN 'too many twins: check the births for repeated rows' END,
        CASE WHEN (strpos(found, '<<total_factor>>') > 0) THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN (strpos(found, '<<male_respondents>>') > 0)
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(found, '<<no_childless_woman>>') > 0)
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN (strpos(found, '<<lacking_births>>') > 0)
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(found, '<<unused_sample_weight>>') > 0)
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used: name it weight, or set weight to 1'
        END,
        CASE
          WHEN (strpos(found, '<<converted_year>>') > 0)
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_survey_births__shown AS shown
{%- endmacro %}
