{% macro _duckdb_worded_check_option_problem(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.problem, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>history must be ''observed'' or ''stationary''.<<bad_period>>period must be ''year'', ''quarter'' or ''month''. To pool years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out period or pool_years.<<by_names_finding>>by names ''<0>'', which is a column of the findings. Rename it, or leave it out of by.',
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
    (
      SELECT
        MIN(problem)
      FROM tfr__check_option_problem AS check_option_problem
    ) AS problem
) AS found
{%- endmacro %}
