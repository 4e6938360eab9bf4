{# b5db7842a68e2f2c #}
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
{# 4e064036b3905950 #}
{% macro _duckdb_no_guard(call) -%}
SELECT
  CAST(NULL AS TEXT) AS error_finding
{%- endmacro %}
