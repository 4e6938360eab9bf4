{% macro _duckdb_survey_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN {{ call.sql.linked }} AND {{ call.sql.se }} = 'jackknife'
    THEN '<<linked_jackknife>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND {{ call.sql.age_width }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
  END AS problem
{%- endmacro %}
{% macro _duckdb_survey_problem_v2(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND {{ call.sql.age_width }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
  END AS problem
{%- endmacro %}
