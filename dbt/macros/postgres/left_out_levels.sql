{% macro _postgres_left_out_levels(call) -%}
SELECT
  *
FROM tfr__level_choices AS level_choices
WHERE
  NOT left_out IS NULL OR NOT doubts IS NULL OR NOT problem IS NULL
{%- endmacro %}
