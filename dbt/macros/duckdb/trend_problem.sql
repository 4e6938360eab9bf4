{% macro _duckdb_trend_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.period_years }} BETWEEN 1 AND 10 AND {{ call.sql.period_years }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>period_years<>1<>10'
    WHEN NOT COALESCE(
      {{ call.sql.periods }} BETWEEN 1 AND (
        100 // GREATEST({{ call.sql.period_years }}, 1)
      )
      AND {{ call.sql.periods }} % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>periods<>1<>' || CAST(100 // GREATEST({{ call.sql.period_years }}, 1) AS TEXT)
  END AS problem
{%- endmacro %}
