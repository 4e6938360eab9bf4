{% macro _postgres_first_birth_problem__applied(call) -%}
SELECT
  problem
FROM tfr__input_problem AS input_problem
{%- endmacro %}
