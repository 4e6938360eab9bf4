{# e29b50069cd28632 #}
{% macro _duckdb_numbers(call) -%}
SELECT
  listed.n
FROM (VALUES
  (0),
  (1),
  (2),
  (3),
  (4),
  (5),
  (6),
  (7),
  (8),
  (9),
  (10),
  (11),
  (12)) AS listed(n)
{%- endmacro %}
{# 43212f7bd6102738 #}
{% macro _duckdb_no_guard(call) -%}
SELECT
  CAST(NULL AS TEXT) AS error_finding
{%- endmacro %}
