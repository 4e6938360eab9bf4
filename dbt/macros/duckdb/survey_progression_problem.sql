{% macro _duckdb_survey_progression_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND {{ call.sql.age_width }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
    WHEN NOT COALESCE({{ call.sql.top_order }} BETWEEN 2 AND 8 AND {{ call.sql.top_order }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE(
      REGEXP_MATCHES(CAST({{ call.sql.bands }} AS TEXT), '^1(, ?[0-9]{1,3}){1,12}$')
      AND MIN(end_duration - first_duration) > 0
      AND MAX(first_duration) <= 360,
      FALSE
    )
    THEN '<<bad_bands>>'
  END AS problem
FROM tfr__interval_bands AS interval_bands
{%- endmacro %}
