{% macro _duckdb_cell_findings__pooled(call) -%}
SELECT
  stratum,
  pool,
  part,
  age,
  LISTAGG(gap, '') AS gap,
  MIN(age_width) <> MAX(age_width) AS has_two_widths,
  BOOL_AND(CAST(is_covered AS BOOLEAN)) AS is_covered,
  (
    SUM(exposure)
  ) = 0 AND age BETWEEN 15 AND 44 AS is_empty
FROM tfr__spread_cells AS spread_cells
WHERE
  {{ call.sql.pool_years }} > 1 OR NOT gap IS NULL OR NOT is_covered OR exposure = 0
GROUP BY
  stratum,
  pool,
  part,
  age
{%- endmacro %}
{% macro _duckdb_cell_findings(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  age,
  NULLIF(CONCAT_WS('', gap, CASE WHEN has_two_widths THEN '<<groups_differ_in_pool>>' END), '') AS gap,
  CASE WHEN NOT is_covered THEN '<<missing_ages>>' END AS period_gap,
  CASE WHEN is_empty THEN '<<empty_ages>>' END AS doubts
FROM tfr__cell_findings__pooled AS pooled
WHERE
  NOT gap IS NULL OR has_two_widths OR NOT is_covered OR is_empty
{%- endmacro %}
