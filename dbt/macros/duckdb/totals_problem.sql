{% macro _duckdb_totals_problem__applied(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.rolling }} AND (
      {{ call.sql.pool_years }} < 2 OR NOT {{ call.sql.pool_from }} IS NULL
    )
    THEN '<<rolling_without_pools>>'
    WHEN has_rates AND {{ call.sql.totals }} AND (
      {{ call.sql.has_strata }}
    )
    THEN '<<needs_counts>>totals'
    WHEN has_rates AND {{ call.sql.spread_unknown }}
    THEN '<<needs_counts>>spread_unknown'
  END AS problem
FROM tfr__settings AS settings
{%- endmacro %}
