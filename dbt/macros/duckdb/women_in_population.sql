{% macro _duckdb_women_in_population(call) -%}
SELECT
  'population' AS source,
  population_typed.*
FROM tfr__population_typed AS population_typed
{%- endmacro %}
