{% macro _duckdb_period_cells__applied(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  age,
  MAX(age_width) AS age_width,
  MAX(open_order) AS open_order,
  BOOL_AND(CAST(has_rate AS BOOLEAN)) AND MIN(age_width) = MAX(age_width) AS has_rate,
  BOOL_AND(CAST(is_whole AS BOOLEAN)) AS is_whole,
  BOOL_AND(CAST(has_single_ages AS BOOLEAN)) AS has_single_ages,
  BOOL_AND(CAST(is_poisson AS BOOLEAN)) AS is_poisson,
  BOOL_OR(CAST(is_doubted AS BOOLEAN)) AS is_doubted,
  SUM(exposure) AS exposure,
  CASE WHEN COUNT(births_all) = COUNT(*) THEN SUM(births_all) END AS births_all,
  CASE WHEN COUNT(births_1) = COUNT(*) THEN SUM(births_1) END AS births_1,
  CASE WHEN COUNT(births_2) = COUNT(*) THEN SUM(births_2) END AS births_2,
  CASE WHEN COUNT(births_3) = COUNT(*) THEN SUM(births_3) END AS births_3,
  CASE WHEN COUNT(births_4) = COUNT(*) THEN SUM(births_4) END AS births_4,
  CASE WHEN COUNT(births_5) = COUNT(*) THEN SUM(births_5) END AS births_5,
  CASE WHEN COUNT(births_6) = COUNT(*) THEN SUM(births_6) END AS births_6,
  CASE WHEN COUNT(births_7) = COUNT(*) THEN SUM(births_7) END AS births_7,
  CASE WHEN COUNT(births_8) = COUNT(*) THEN SUM(births_8) END AS births_8,
  SUM(squares_all) AS squares_all,
  SUM(squares_1) AS squares_1,
  SUM(squares_2) AS squares_2,
  SUM(squares_3) AS squares_3,
  SUM(squares_4) AS squares_4,
  SUM(squares_5) AS squares_5,
  SUM(squares_6) AS squares_6,
  SUM(squares_7) AS squares_7,
  SUM(squares_8) AS squares_8
FROM tfr__cells AS cells
GROUP BY
  stratum,
  pool,
  part,
  age
{%- endmacro %}
