{% macro _duckdb_cohort_problem(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.pool_years }} <> 1
    THEN '<<pooled_cohorts>>'
    WHEN NOT COALESCE({{ call.sql.test_min_age }} BETWEEN 8 AND 69 AND {{ call.sql.test_min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE(
      {{ call.sql.test_max_age }} BETWEEN {{ call.sql.test_min_age }} AND 69 AND {{ call.sql.test_max_age }} % 1 = 0,
      FALSE
    )
    THEN '<<bad_ages>>test_min_age<>test_max_age'
    WHEN COUNT(*) = 1
    THEN '<<one_year_of_cohorts>>'
  END AS problem
FROM tfr__own_calendar AS calendar
{%- endmacro %}
