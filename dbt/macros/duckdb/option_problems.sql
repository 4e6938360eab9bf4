{% macro _duckdb_option_problems(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(COALESCE({{ call.sql.top_order }}, 5) BETWEEN 2 AND 8 AND COALESCE({{ call.sql.top_order }}, 5) % 1 = 0, FALSE)
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN NOT COALESCE({{ call.sql.tempo }}, '') IN ('centered', 'trailing', 'previous')
    THEN '<<bad_tempo>>'
    WHEN NOT COALESCE({{ call.sql.tempo_span }} BETWEEN 1 AND 25 AND {{ call.sql.tempo_span }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>tempo_span<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.mean_age_digits }}, 0) BETWEEN 0 AND 12
      AND COALESCE({{ call.sql.mean_age_digits }}, 0) % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>mean_age_digits<>0<>12'
    WHEN NOT COALESCE({{ call.sql.history }}, '') IN ('observed', 'stationary')
    THEN '<<bad_history>>'
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 25 AND {{ call.sql.pool_years }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.pool_from }}, 0) BETWEEN 0 AND 2500 AND COALESCE({{ call.sql.pool_from }}, 0) % 1 = 0,
      FALSE
    )
    THEN '<<bad_pool_from>>'
  END AS problem
{%- endmacro %}
{% macro _duckdb_option_problems_v2(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(COALESCE({{ call.sql.top_order }}, 5) BETWEEN 2 AND 8 AND COALESCE({{ call.sql.top_order }}, 5) % 1 = 0, FALSE)
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN NOT COALESCE({{ call.sql.tempo }}, '') IN ('centered', 'trailing', 'previous')
    THEN '<<bad_tempo>>'
    WHEN NOT COALESCE({{ call.sql.tempo_span }} BETWEEN 1 AND 25 AND {{ call.sql.tempo_span }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>tempo_span<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.mean_age_digits }}, 0) BETWEEN 0 AND 12
      AND COALESCE({{ call.sql.mean_age_digits }}, 0) % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>mean_age_digits<>0<>12'
    WHEN NOT COALESCE({{ call.sql.history }}, '') IN ('observed', 'stationary')
    THEN '<<bad_history>>'
    WHEN NOT COALESCE({{ call.sql.period }}, '') IN ('year', 'quarter', 'month')
    THEN '<<bad_period>>'
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 25 AND {{ call.sql.pool_years }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.pool_from }}, 0) BETWEEN 0 AND 2500 AND COALESCE({{ call.sql.pool_from }}, 0) % 1 = 0,
      FALSE
    )
    THEN '<<bad_pool_from>>'
    WHEN {{ call.sql.pool_years }} > 1 AND {{ call.sql.period }} <> 'year'
    THEN '<<pooled_parts>>'
  END AS problem
{%- endmacro %}
