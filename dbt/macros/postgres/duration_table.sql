{% macro _postgres_duration_table(call) -%}
SELECT
  stratum,
  0 AS replicate,
  CAST(NULL AS DOUBLE PRECISION) AS padtfr,
  CAST(NULL AS DOUBLE PRECISION) AS borrowed_share
FROM tfr__interval_labels AS interval_labels
{%- endmacro %}
