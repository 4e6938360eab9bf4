{% macro _postgres_check_option_problem(call) -%}
SELECT
  problem AS problem
FROM tfr__option_problems AS option_problems
{%- endmacro %}
