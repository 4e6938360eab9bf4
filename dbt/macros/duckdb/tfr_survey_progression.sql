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
    WHEN NOT NULLIF(CONCAT_WS('', findings, period_findings, input_findings), '') IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<unobserved>>')
          THEN 'no exposure'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<unobserved_group>>')
          THEN 'no exposure in the age group from ' || SPLIT_PART(
            SPLIT_PART(
              SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<unobserved_group>>', 2),
              '<<',
              1
            ),
            '<>',
            1
          ) || ': narrow the ages'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<too_few_for_durations>>')
          THEN 'under 100 births is too few for pdtfr and padtfr: take a longer period'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<unobserved_band>>')
          THEN 'no ratio: nobody of this parity is observed in one of the bands'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<endless_progression>>')
          THEN 'no pdtfr or padtfr: every birth of the top parity has a twin'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<no_pdtfr>>')
          THEN 'no pdtfr: a ratio is missing, or that of the top parity is 1'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<mostly_borrowed>>')
          THEN 'no padtfr: over 10% of its table is in cells with no exposure'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<partly_borrowed>>')
          THEN 'over 1% of padtfr''s table is in cells with no exposure'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<padtfr_needs_duckdb>>')
          THEN 'no padtfr: only DuckDB computes it'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<no_replicate_error>>')
          THEN 'a standard error is missing: its figure rests on one cluster, or on no births'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<ten_year_limit>>')
          THEN 'pdtfr ignores age and intervals over ten years'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<duration_limit>>')
          THEN 'pdtfr ignores age and intervals of ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<duration_limit>>', 2), '<<', 1),
            '<>',
            1
          ) || ' months or more'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<some_ages_observed>>')
          THEN 'only ages ' || SPLIT_PART(
            SPLIT_PART(
              SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<some_ages_observed>>', 2),
              '<<',
              1
            ),
            '<>',
            1
          ) || '-' || SPLIT_PART(
            SPLIT_PART(
              SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<some_ages_observed>>', 2),
              '<<',
              1
            ),
            '<>',
            2
          ) || ' are observed'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<partly_observed>>')
          THEN 'only part of the period is observed'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<lone_clusters>>')
          THEN 'sampling strata with one cluster: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<lone_clusters>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<undated_women>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<late_women>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<undated_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(
            SPLIT_PART(
              SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<motherless_births>>', 2),
              '<<',
              1
            ),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<late_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<stray_changes>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(
            SPLIT_PART(
              SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<simultaneous_changes>>', 2),
              '<<',
              1
            ),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<many_twins>>')
          THEN 'too many twins: check the births for repeated rows'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<total_factor>>')
          THEN 'all-women factor is that of the whole sample'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(
            SPLIT_PART(
              SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<male_respondents>>', 2),
              '<<',
              1
            ),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<lacking_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<unused_sample_weight>>')
          THEN SPLIT_PART(
            SPLIT_PART(
              SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<unused_sample_weight>>', 2),
              '<<',
              1
            ),
            '<>',
            1
          ) || ' looks like a weight but is not used: name it weight, or set weight to 1'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', findings, period_findings, input_findings), ''), '<<converted_year>>', 2), '<<', 1),
            '<>',
            1
          ) || ' months'
        END
      ),
      ''
    )
  END AS note
FROM tfr__duration_figures AS duration_figures
INNER JOIN tfr__interval_labels AS interval_labels
  ON duration_figures.stratum = interval_labels.stratum
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
