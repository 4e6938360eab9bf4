{% macro _duckdb_tfr_survey_trend__shown(call) -%}
SELECT
  survey_rates.*,
  NULLIF(CONCAT_WS('', findings, input_findings), '') AS found
FROM tfr__survey_rates AS survey_rates
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{% macro _duckdb_tfr_survey_trend(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year AS years_before_from,
  CAST(year + {{ call.sql.period_years }} - 1 AS INT) AS years_before_to,
  age,
  width AS age_width,
  weighted_births AS births,
  unweighted_births,
  exposure,
  rate,
  rate_se,
  rate_lower,
  rate_upper,
  is_truncated AS truncated,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN CONTAINS(found, '<<unobserved>>') THEN 'no exposure' END,
        CASE WHEN CONTAINS(found, '<<one_cluster_rate>>') THEN 'no standard error: one cluster holds this age group' END,
        CASE WHEN CONTAINS(found, '<<rate_without_births>>') THEN 'no standard error: no births' END,
        CASE
          WHEN CONTAINS(found, '<<some_ages_observed>>')
          THEN 'only ages ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 1) || '-' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 2) || ' are observed'
        END,
        CASE WHEN CONTAINS(found, '<<partly_observed>>') THEN 'only part of the period is observed' END,
        CASE
          WHEN CONTAINS(found, '<<lone_clusters>>')
          THEN 'sampling strata with one cluster: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lone_clusters>>', 2), '<<', 1), '<>', 1)
        END,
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
FROM tfr__tfr_survey_trend__shown AS shown
{%- endmacro %}
