{% macro _postgres_life_findings(call) -%}
SELECT
  stratum,
  year,
  part,
  NULLIF(CONCAT_WS('', rate_findings, findings), '') AS findings
FROM tfr__life_support AS life_support
{%- endmacro %}
