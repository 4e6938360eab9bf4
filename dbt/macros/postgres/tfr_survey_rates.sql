{% macro _postgres_tfr_survey_rates__shown(call) -%}
SELECT
  survey_rates.*,
  NULLIF(CONCAT_WS('', findings, input_findings), '') AS found
FROM tfr__survey_rates AS survey_rates
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{% macro _postgres_tfr_survey_rates(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CAST(year + {{ call.sql.pool_years }} - 1 AS INT) AS last_year,
  age,
  width AS age_width,
  weighted_births AS births,
  unweighted_births,
  exposure,
  rate,
  rate_se,
  rate_lower,
  rate_upper,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN (strpos(found, '<<unobserved>>') > 0) THEN 'no exposure' END,
        CASE
          WHEN (strpos(found, '<<one_cluster_rate>>') > 0)
          THEN 'no standard error: one cluster holds this age group'
        END,
        CASE WHEN (strpos(found, '<<rate_without_births>>') > 0) THEN 'no standard error: no births' END,
        CASE
          WHEN (strpos(found, '<<some_ages_observed>>') > 0)
          THEN 'only ages ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 1) || '-' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 2) || ' are observed'
        END,
        CASE WHEN (strpos(found, '<<partly_observed>>') > 0) THEN 'only part of the period is observed' END,
        CASE
          WHEN (strpos(found, '<<lone_clusters>>') > 0)
          THEN 'sampling strata with one cluster: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lone_clusters>>', 2), '<<', 1), '<>', 1)
        END,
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
FROM tfr__tfr_survey_rates__shown AS shown
{%- endmacro %}
