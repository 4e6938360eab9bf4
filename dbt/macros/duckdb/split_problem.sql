{% macro _duckdb_split_problem(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.months }} IS NULL AND NOT {{ call.sql.years }} IS NULL
    THEN '<<months_and_years>>'
    WHEN NOT {{ call.sql.months }} IS NULL AND {{ call.sql.linked }}
    THEN '<<linked_months>>'
  END AS problem
{%- endmacro %}
