{% macro _duckdb_women_with_census__applied(call) -%}
SELECT
  *
FROM tfr__women_in_population AS women_in_population
UNION ALL
SELECT
  'census' AS source,
  census_typed.*
FROM tfr__census_typed AS census_typed
{%- endmacro %}
