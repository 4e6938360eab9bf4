{# 95310ef952a7fc75 #}
{% macro _postgres_numbers(call) -%}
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
{# 5946df4d109b285c #}
{% macro _postgres_no_problem(call) -%}
SELECT
  CAST(NULL AS TEXT) AS problem
{%- endmacro %}
