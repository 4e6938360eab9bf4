{% macro _duckdb_history_groups__numbered(call) -%}
SELECT
  *,
  DENSE_RANK() OVER (ORDER BY MD5(COALESCE(design_stratum, '')) ASC, MD5(COALESCE(psu, woman_id)) ASC) AS unit,
  CAST(GREATEST(COALESCE({{ call.sql.replicates }}, CASE WHEN psu IS NULL THEN 100 ELSE 1000 END), 1) AS INT) AS most_groups
FROM tfr__history_sample AS history_sample
{%- endmacro %}
{% macro _duckdb_history_groups__applied(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  CAST((
    unit - 1
  ) % most_groups + 1 AS TEXT) AS psu,
  CASE WHEN MAX(unit) OVER () <= most_groups THEN design_stratum END AS design_stratum
FROM tfr__history_groups__numbered AS numbered
{%- endmacro %}
