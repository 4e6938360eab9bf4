{% macro _postgres_trend_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.period_years }} BETWEEN 1 AND 10 AND MOD({{ call.sql.period_years }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>period_years<>1<>10'
    WHEN NOT COALESCE(
      {{ call.sql.periods }} BETWEEN 1 AND (
        (CAST(100 AS INTEGER) / CAST(GREATEST({{ call.sql.period_years }}, 1) AS INTEGER))
      )
      AND MOD({{ call.sql.periods }}, 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>periods<>1<>' || CAST((CAST(100 AS INTEGER) / CAST(GREATEST({{ call.sql.period_years }}, 1) AS INTEGER)) AS TEXT)
  END AS problem
{%- endmacro %}
