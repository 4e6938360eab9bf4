{% macro _duckdb_input_problem__ages(call) -%}
SELECT
  MIN(problem) AS problem
FROM tfr__age_groups AS age_groups
{%- endmacro %}
{% macro _duckdb_input_problem(call) -%}
SELECT
  COALESCE(option_problems.problem, settings.problem, ages.problem) AS problem
FROM tfr__option_problems AS option_problems
CROSS JOIN tfr__settings AS settings
CROSS JOIN tfr__input_problem__ages AS ages
{%- endmacro %}
