{% macro _duckdb_calendar__applied(call) -%}
SELECT
  member.year,
  member.part,
  ending.year - {{ call.sql.pool_years }} + 1 AS pool,
  COUNT(*) OVER (PARTITION BY ending.year) >= {{ call.sql.pool_years }} AS is_whole_pool,
  member.duration,
  member.is_partial,
  member.stops_short,
  member.has_births_without_women
FROM tfr__own_calendar AS member
CROSS JOIN tfr__own_calendar AS ending
WHERE
  ending.year - member.year BETWEEN 0 AND {{ call.sql.pool_years }} - 1 AND member.part = ending.part
{%- endmacro %}
