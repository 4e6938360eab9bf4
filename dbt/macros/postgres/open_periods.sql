{% macro _postgres_open_periods(call) -%}
SELECT
  *,
  FALSE AS hides_row,
  FALSE AS hides_ages,
  FALSE AS hides_orders,
  FALSE AS hides_tempo,
  FALSE AS hides_sexes,
  FALSE AS hides_twins
FROM tfr__noted_periods AS noted_periods
{%- endmacro %}
