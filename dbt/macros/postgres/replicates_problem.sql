{% macro _postgres_replicates_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.replicates }}, 2) BETWEEN 2 AND 10000
      AND MOD(COALESCE({{ call.sql.replicates }}, 2), 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>replicates<>2<>10,000'
  END AS problem
{%- endmacro %}
