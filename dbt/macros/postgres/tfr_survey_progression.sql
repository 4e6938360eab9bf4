{% macro _postgres_tfr_survey_progression__shown(call) -%}
SELECT
  duration_figures.*,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  NULLIF(CONCAT_WS('', findings, period_findings, input_findings), '') AS found
FROM tfr__duration_figures AS duration_figures
FULL JOIN tfr__interval_labels AS interval_labels
  ON duration_figures.stratum = interval_labels.stratum
CROSS JOIN tfr__history_findings AS history_findings
WHERE
  num_nulls(duration_figures.stratum, interval_labels.stratum) = 0
{%- endmacro %}
{% macro _postgres_tfr_survey_progression(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CAST(year + {{ call.sql.pool_years }} - 1 AS INT) AS last_year,
  parity,
  progression_ratio,
  progression_ratio_se,
  pdtfr,
  pdtfr_se,
  padtfr,
  padtfr_se,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN (strpos(found, '<<unobserved>>') > 0) THEN 'no exposure' END,
        CASE
          WHEN (strpos(found, '<<unobserved_group>>') > 0)
          THEN 'no exposure in the age group from ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unobserved_group>>', 2), '<<', 1), '<>', 1) || ': narrow the ages'
        END,
        CASE
          WHEN (strpos(found, '<<too_few_for_durations>>') > 0)
          THEN 'under 100 births is too few for pdtfr and padtfr: take a longer period'
        END,
        CASE
          WHEN (strpos(found, '<<unobserved_band>>') > 0)
          THEN 'no ratio: nobody of this parity is observed in one of the bands'
        END,
        CASE
          WHEN (strpos(found, '<<endless_progression>>') > 0)
          THEN 'no pdtfr or padtfr: every birth of the top parity has a twin'
        END,
        CASE
          WHEN (strpos(found, '<<no_pdtfr>>') > 0)
          THEN 'no pdtfr: a ratio is missing, or that of the top parity is 1'
        END,
        CASE
          WHEN (strpos(found, '<<mostly_borrowed>>') > 0)
          THEN 'no padtfr: over 10% of its table is in cells with no exposure'
        END,
        CASE
          WHEN (strpos(found, '<<partly_borrowed>>') > 0)
          THEN 'over 1% of padtfr''s table is in cells with no exposure'
        END,
        CASE WHEN (strpos(found, '<<padtfr_needs_duckdb>>') > 0) THEN 'no padtfr: only DuckDB computes it' END,
        CASE
          WHEN (strpos(found, '<<no_replicate_error>>') > 0)
          THEN 'a standard error is missing: its figure rests on one cluster, or on no births'
        END,
        CASE WHEN (strpos(found, '<<ten_year_limit>>') > 0) THEN 'pdtfr ignores age and intervals over ten years' END,
        CASE
          WHEN (strpos(found, '<<duration_limit>>') > 0)
          THEN 'pdtfr ignores age and intervals of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<duration_limit>>', 2), '<<', 1), '<>', 1) || ' months or more'
        END,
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
FROM tfr__tfr_survey_progression__shown AS shown
{%- endmacro %}
