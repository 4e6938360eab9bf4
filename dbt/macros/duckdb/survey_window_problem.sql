{% macro _duckdb_survey_window_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 200 AND {{ call.sql.pool_years }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>200'
    WHEN {{ call.sql.years }} IS NULL AND {{ call.sql.months }} IS NULL AND NOT {{ call.sql.linked }}
    THEN '<<no_window>>'
    WHEN NOT {{ call.sql.years }} IS NULL AND {{ call.sql.months }} <> 36
    THEN '<<months_and_years>>'
    WHEN {{ call.sql.linked }} AND {{ call.sql.months }} <> 36
    THEN '<<linked_months>>'
    WHEN {{ call.sql.years }} IS NULL AND {{ call.sql.pool_years }} > 1
    THEN '<<pool_without_years>>'
    WHEN (
      COALESCE(
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
      ) - TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT) + 1
    ) % GREATEST({{ call.sql.pool_years }}, 1) > 0
    THEN '<<broken_pool>>'
  END AS problem
{%- endmacro %}
