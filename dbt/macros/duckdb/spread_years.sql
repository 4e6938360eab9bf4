{% macro _duckdb_spread_years(call) -%}
SELECT
  own_tallies.year,
  own_tallies.part,
  MAX(unknown_strata.stratum) AS stratum,
  SUM(CASE WHEN NOT unknown_strata.stratum IS NULL THEN own_tallies.births_all END) / SUM(own_tallies.births_all) AS share
FROM tfr__own_tallies AS own_tallies
LEFT JOIN tfr__unknown_strata AS unknown_strata
  ON own_tallies.stratum = unknown_strata.stratum AND unknown_strata.can_be_spread
WHERE
  own_tallies.source = 'births' AND NOT own_tallies.year IS NULL
GROUP BY
  own_tallies.year,
  own_tallies.part
HAVING
  COUNT(unknown_strata.stratum) > 0
  AND NOT BOOL_OR(CAST(own_tallies.is_missing AS BOOLEAN))
  AND SUM(CASE WHEN unknown_strata.stratum IS NULL THEN own_tallies.births_all END) > 0
{%- endmacro %}
