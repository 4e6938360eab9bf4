{% macro _postgres_worded_check_option_problem(call) -%}
SELECT
  CASE
    WHEN (strpos(found.problem, '<<out_of_range>>') > 0)
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 1) || ' must be a whole number from ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 2) || ' to ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 3) || '.'
    WHEN (strpos(found.problem, '<<bad_ages>>') > 0)
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 1) || ' and ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 2) || ' must be whole numbers from 8 to 69, the lower one first.'
    WHEN (strpos(found.problem, '<<bad_tempo>>') > 0)
    THEN 'tempo must be ''centered'', ''trailing'' or ''previous''.'
    WHEN (strpos(found.problem, '<<bad_history>>') > 0)
    THEN 'history must be ''observed'' or ''stationary''.'
    WHEN (strpos(found.problem, '<<bad_period>>') > 0)
    THEN 'period must be ''year'', ''quarter'' or ''month''. To pool years, use pool_years.'
    WHEN (strpos(found.problem, '<<bad_pool_from>>') > 0)
    THEN 'pool_from must be a calendar year.'
    WHEN (strpos(found.problem, '<<pooled_parts>>') > 0)
    THEN 'only whole years can be pooled. Leave out period or pool_years.'
    WHEN (strpos(found.problem, '<<by_names_finding>>') > 0)
    THEN 'by names ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<by_names_finding>>', 2), '<<', 1), '<>', 1) || ''', which is a column of the findings. Rename it, or leave it out of by.'
    ELSE found.problem
  END AS problem
FROM (
  SELECT
    (
      SELECT
        MIN(problem)
      FROM tfr__check_option_problem AS check_option_problem
    ) AS problem
) AS found
{%- endmacro %}
