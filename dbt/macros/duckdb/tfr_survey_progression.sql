{% macro _duckdb_tfr_survey_progression__shown(call) -%}
SELECT
  duration_figures.*,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  NULLIF(CONCAT_WS('', findings, period_findings, input_findings), '') AS found
FROM tfr__duration_figures AS duration_figures
INNER JOIN tfr__interval_labels AS interval_labels
  ON duration_figures.stratum = interval_labels.stratum
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{% macro _duckdb_tfr_survey_progression(call) -%}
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
        CASE WHEN CONTAINS(found, '<<unobserved>>') THEN 'no exposure' END,
        CASE
          WHEN CONTAINS(found, '<<unobserved_group>>')
          THEN 'no exposure in the age group from ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unobserved_group>>', 2), '<<', 1), '<>', 1) || ': narrow the ages'
        END,
        CASE
          WHEN CONTAINS(found, '<<too_few_for_durations>>')
          THEN 'under 100 births is too few for pdtfr and padtfr: take a longer period'
        END,
        CASE
          WHEN CONTAINS(found, '<<unobserved_band>>')
          THEN 'no ratio: nobody of this parity is observed in one of the bands'
        END,
        CASE
          WHEN CONTAINS(found, '<<endless_progression>>')
          THEN 'no pdtfr or padtfr: every birth of the top parity has a twin'
        END,
        CASE WHEN CONTAINS(found, '<<no_pdtfr>>') THEN 'no pdtfr: a ratio is missing, or that of the top parity is 1' END,
        CASE
          WHEN CONTAINS(found, '<<mostly_borrowed>>')
          THEN 'no padtfr: over 10% of its table is in cells with no exposure'
        END,
        CASE
          WHEN CONTAINS(found, '<<partly_borrowed>>')
          THEN 'over 1% of padtfr''s table is in cells with no exposure'
        END,
        CASE WHEN CONTAINS(found, '<<padtfr_needs_duckdb>>') THEN 'no padtfr: only DuckDB computes it' END,
        CASE
          WHEN CONTAINS(found, '<<no_replicate_error>>')
          THEN 'a standard error is missing: its figure rests on one cluster, or on no births'
        END,
        CASE WHEN CONTAINS(found, '<<ten_year_limit>>') THEN 'pdtfr ignores age and intervals over ten years' END,
        CASE
          WHEN CONTAINS(found, '<<duration_limit>>')
          THEN 'pdtfr ignores age and intervals of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<duration_limit>>', 2), '<<', 1), '<>', 1) || ' months or more'
        END,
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
FROM tfr__tfr_survey_progression__shown AS shown
{%- endmacro %}
