{% macro _duckdb_effects__paired(call) -%}
SELECT
  sides.pair,
  COUNT(DISTINCT CASE WHEN NOT conventional.stratum IS NULL THEN sides.side END) = 2 AS has_both,
  CASE WHEN {{ call.sql.covariate }} IS NULL THEN LISTAGG(conventional.findings, '') END AS findings
FROM tfr__compared_sides AS sides
LEFT JOIN tfr__conventional AS conventional
  ON sides.stratum = conventional.stratum AND sides.year = conventional.year
GROUP BY
  sides.pair
{%- endmacro %}
{% macro _duckdb_effects__summed(call) -%}
SELECT
  paired.pair,
  found.position,
  found.part,
  found.order_number,
  found.level,
  found.effect,
  paired.has_both AND BOOL_AND(CAST(NOT found.effect IS NULL AS BOOLEAN)) OVER (PARTITION BY paired.pair) AS holds,
  SUM(found.effect) OVER (PARTITION BY paired.pair) AS total,
  NULLIF(CONCAT_WS('', paired.findings, found.findings, CASE WHEN NOT paired.has_both THEN '<<one_side_only>>' END), '') AS findings
FROM tfr__effects__paired AS paired
LEFT JOIN tfr__parity_effects AS found
  ON paired.pair = found.pair
{%- endmacro %}
{% macro _duckdb_effects(call) -%}
SELECT
  pair,
  position,
  part,
  order_number,
  level,
  CASE WHEN holds THEN effect END AS effect,
  CASE WHEN holds THEN total END AS difference,
  findings
FROM tfr__effects__summed AS summed
{%- endmacro %}
