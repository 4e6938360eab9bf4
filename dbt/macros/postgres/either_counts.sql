{% macro _postgres_either_counts(call) -%}
SELECT
  *
FROM tfr__checked_counts AS checked_counts
{%- endmacro %}
