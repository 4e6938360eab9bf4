{% macro _duckdb_history_cell_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.top_parity }} BETWEEN 0 AND 99 AND {{ call.sql.top_parity }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>top_parity<>0<>99'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.duration_width }}, 1) BETWEEN 1 AND 1200
      AND COALESCE({{ call.sql.duration_width }}, 1) % 1 = 0,
      FALSE
    )
    THEN '<<bad_duration_width>>'
  END AS problem
{%- endmacro %}
