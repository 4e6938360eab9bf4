{% macro _duckdb_area_problem(call) -%}
SELECT
  CASE WHEN has_rates THEN '<<needs_counts>>tfr_small_areas' WHEN from_survey THEN '<<areas_of_survey>>' END AS problem
FROM tfr__settings AS settings
{%- endmacro %}
