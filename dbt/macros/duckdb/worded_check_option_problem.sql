{% macro _duckdb_worded_check_option_problem(call) -%}
SELECT
  CASE
    WHEN CONTAINS(found.problem, '<<out_of_range>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 1) || ' must be a whole number from ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 2) || ' to ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 3) || '.'
    WHEN CONTAINS(found.problem, '<<bad_ages>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 1) || ' and ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 2) || ' must be whole numbers from 8 to 69, the lower one first.'
    WHEN CONTAINS(found.problem, '<<bad_tempo>>')
    THEN 'tempo must be ''centered'', ''trailing'' or ''previous''.'
    WHEN CONTAINS(found.problem, '<<bad_history>>')
    THEN 'history must be ''observed'' or ''stationary''.'
    WHEN CONTAINS(found.problem, '<<bad_period>>')
    THEN 'period must be ''year'', ''quarter'' or ''month''. To pool years, use pool_years.'
    WHEN CONTAINS(found.problem, '<<bad_pool_from>>')
    THEN 'pool_from must be a calendar year.'
    WHEN CONTAINS(found.problem, '<<pooled_parts>>')
    THEN 'only whole years can be pooled. Leave out period or pool_years.'
    WHEN CONTAINS(found.problem, '<<by_names_finding>>')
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
