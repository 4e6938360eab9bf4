{% macro _duckdb_survey_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND {{ call.sql.age_width }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 200 AND {{ call.sql.pool_years }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>200'
    WHEN {{ call.sql.years }} IS NULL AND {{ call.sql.months }} IS NULL
    THEN '<<no_window>>'
    WHEN NOT {{ call.sql.years }} IS NULL AND {{ call.sql.months }} <> 36
    THEN '<<months_and_years>>'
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
