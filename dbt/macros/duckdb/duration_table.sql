{% macro _duckdb_duration_table(call) -%}
SELECT
  stratum,
  0 AS replicate,
  CAST(NULL AS DOUBLE) AS padtfr,
  CAST(NULL AS DOUBLE) AS borrowed_share
FROM tfr__interval_labels AS interval_labels
{%- endmacro %}
