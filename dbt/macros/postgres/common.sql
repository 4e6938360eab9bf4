{# 09b68af4d4523c65 #}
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
{# a17d53f428d97b2f #}
{% macro _postgres_no_guard(call) -%}
SELECT
  CAST(NULL AS TEXT) AS error_finding
{%- endmacro %}
