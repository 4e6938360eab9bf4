{% macro _duckdb_worded_history_problem_split_problem_replicates_problem_parity_sample_problem(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.problem, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<no_history_births>>There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.<<undated_changes>>Changes with no usable date in changed: <0>. Date or remove them.<<bad_years>>years must be a year or a range of years, as in ''2005-2014''.<<months_and_years>>Give months or years, not both.<<no_history_women>>There are no women. Check the table, and any filter on it.<<women_without_id>>Women with no woman_id (caseid in a DHS recode): <0>. Give each woman an id, or map your column to woman_id.<<repeated_ids>>Repeated woman_id values: <0>, such as <1>. The women must have one row each, or one for each stay, from entered to interviewed. For pooled surveys, put the survey into the id.<<no_dated_woman>>No woman has usable dates. born and interviewed must be dates or century-month codes.<<interviews_before_birth>>Women interviewed before they were born: <0>. Check born and interviewed.<<bad_sample_weights>>Women with a negative or missing weight: <0>. Give each a weight of 0 or more.<<bad_factors>>Women whose exposure_factor is missing or under 1: <0>. It is all women over ever-married women.<<factors_in_percent>>Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.<<partial_design>>Some women have no cluster or no stratum. Fill them in, or leave the column out.<<no_birth_has_mother>>No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.<<no_dated_birth>>No birth has a usable date. The births need born (b3 in a DHS recode), as dates or century-month codes.<<early_births>>Births before the mother was born or had turned 8: <0>, as for woman <1>. Correct or remove them.<<nobody_observed>>No woman is observed at these ages in this period. Check years, months and the ages, and that born and interviewed are dates or century-month codes, not years.<<unclear_sex>>Some respondents are men by the column sex, and nobody who has a birth is a woman. Code women as f, female or 2. If the column is not the respondent''s sex, set accept to male_respondents.<<differing_stays>>A woman''s stays differ in a column of by, and there are changes too. Give her first values in every stay, and put what changed into the changes.<<cut_histories>>The births list <0> of the <1> that the women report (children_ever_born or v201), as a children''s recode does. Give whole histories. Recent births give only the TFR and the rates of the months that they cover. To go on regardless, set accept to cut_histories.<<linked_months>>A linked register has calendar years, and no months before an interview. Leave out months.',
              SPLIT_PART(found.problem, '>>', 1) || '>>',
              2
            ),
            '<<',
            1
          ),
          '<0>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, SPLIT_PART(found.problem, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
        ),
        '<1>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, SPLIT_PART(found.problem, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, SPLIT_PART(found.problem, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
    )
    ELSE found.problem
  END AS problem
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(problem)
        FROM tfr__history_problem AS history_problem
      ),
      (
        SELECT
          MIN(problem)
        FROM tfr__split_problem AS split_problem
      ),
      (
        SELECT
          MIN(problem)
        FROM tfr__replicates_problem AS replicates_problem
      ),
      (
        SELECT
          MIN(problem)
        FROM tfr__parity_sample_problem AS parity_sample_problem
      )
    ) AS problem
) AS found
{%- endmacro %}
