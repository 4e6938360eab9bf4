{% macro _duckdb_tfr_survey_births__shown(call) -%}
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
{% macro _duckdb_tfr_survey_births(call) -%}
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
        CASE WHEN CONTAINS(found, '<<partly_observed>>') THEN 'only part of the period is observed' END,
        CASE
          WHEN CONTAINS(found, '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE WHEN CONTAINS(found, '<<many_twins>>') THEN 'too many twins: check the births for repeated rows' END,
        CASE WHEN CONTAINS(found, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN CONTAINS(found, '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(found, '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<unused_sample_weight>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used: name it weight, or set weight to 1'
        END,
        CASE
          WHEN CONTAINS(found, '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_survey_births__shown AS shown
{%- endmacro %}
