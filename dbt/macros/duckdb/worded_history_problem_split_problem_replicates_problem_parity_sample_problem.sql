{% macro _duckdb_worded_history_problem_split_problem_replicates_problem_parity_sample_problem(call) -%}
SELECT
  CASE
    WHEN CONTAINS(found.problem, '<<out_of_range>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 1) || ' must be a whole number from ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 2) || ' to ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 3) || '.'
    WHEN CONTAINS(found.problem, '<<bad_ages>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 1) || ' and ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 2) || ' must be whole numbers from 8 to 69, the lower one first.'
    WHEN CONTAINS(found.problem, '<<no_history_births>>')
    THEN 'There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.'
    WHEN CONTAINS(found.problem, '<<undated_changes>>')
    THEN 'Changes with no usable date in changed: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<undated_changes>>', 2), '<<', 1), '<>', 1) || '. Date or remove them.'
    WHEN CONTAINS(found.problem, '<<bad_years>>')
    THEN 'years must be a year or a range of years, as in ''2005-2014''.'
    WHEN CONTAINS(found.problem, '<<months_and_years>>')
    THEN 'Give months or years, not both.'
    WHEN CONTAINS(found.problem, '<<no_history_women>>')
    THEN 'There are no women. Check the table, and any filter on it.'
    WHEN CONTAINS(found.problem, '<<women_without_id>>')
    THEN 'Women with no woman_id (caseid in a DHS recode): ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<women_without_id>>', 2), '<<', 1), '<>', 1) || '. Give each woman an id, or map your column to woman_id.'
    WHEN CONTAINS(found.problem, '<<repeated_ids>>')
    THEN 'Repeated woman_id values: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<repeated_ids>>', 2), '<<', 1), '<>', 1) || ', such as ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<repeated_ids>>', 2), '<<', 1), '<>', 2) || '. The women must have one row each, or one for each stay, from entered to interviewed. For pooled surveys, put the survey into the id.'
    WHEN CONTAINS(found.problem, '<<no_dated_woman>>')
    THEN 'No woman has usable dates. born and interviewed must be dates or century-month codes.'
    WHEN CONTAINS(found.problem, '<<interviews_before_birth>>')
    THEN 'Women interviewed before they were born: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<interviews_before_birth>>', 2), '<<', 1), '<>', 1) || '. Check born and interviewed.'
    WHEN CONTAINS(found.problem, '<<bad_sample_weights>>')
    THEN 'Women with a negative or missing weight: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_sample_weights>>', 2), '<<', 1), '<>', 1) || '. Give each a weight of 0 or more.'
    WHEN CONTAINS(found.problem, '<<bad_factors>>')
    THEN 'Women whose exposure_factor is missing or under 1: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_factors>>', 2), '<<', 1), '<>', 1) || '. It is all women over ever-married women.'
    WHEN CONTAINS(found.problem, '<<factors_in_percent>>')
    THEN 'Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.'
    WHEN CONTAINS(found.problem, '<<partial_design>>')
    THEN 'Some women have no cluster or no stratum. Fill them in, or leave the column out.'
    WHEN CONTAINS(found.problem, '<<no_birth_has_mother>>')
    THEN 'No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.'
    WHEN CONTAINS(found.problem, '<<no_dated_birth>>')
    THEN 'No birth has a usable date. The births need born (b3 in a DHS recode), as dates or century-month codes.'
    WHEN CONTAINS(found.problem, '<<early_births>>')
    THEN 'Births before the mother was born or had turned 8: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<early_births>>', 2), '<<', 1), '<>', 1) || ', as for woman ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<early_births>>', 2), '<<', 1), '<>', 2) || '. Correct or remove them.'
    WHEN CONTAINS(found.problem, '<<nobody_observed>>')
    THEN 'No woman is observed at these ages in this period. Check years, months and the ages, and that born and interviewed are dates or century-month codes, not years.'
    WHEN CONTAINS(found.problem, '<<unclear_sex>>')
    THEN 'Some respondents are men by the column sex, and nobody who has a birth is a woman. Code women as f, female or 2. If the column is not the respondent''s sex, set accept to male_respondents.'
    WHEN CONTAINS(found.problem, '<<differing_stays>>')
    THEN 'A woman''s stays differ in a column of by, and there are changes too. Give her first values in every stay, and put what changed into the changes.'
    WHEN CONTAINS(found.problem, '<<cut_histories>>')
    THEN 'The births list ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<cut_histories>>', 2), '<<', 1), '<>', 1) || ' of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<cut_histories>>', 2), '<<', 1), '<>', 2) || ' that the women report (children_ever_born or v201), as a children''s recode does. Give whole histories. Recent births give only the TFR and the rates of the months that they cover. To go on regardless, set accept to cut_histories.'
    WHEN CONTAINS(found.problem, '<<linked_months>>')
    THEN 'A linked register has calendar years, and no months before an interview. Leave out months.'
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
