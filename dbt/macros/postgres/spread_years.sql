{% macro _postgres_spread_years(call) -%}
SELECT
  own_tallies.year,
  own_tallies.part,
  MAX(unknown_strata.stratum) AS stratum,
  CAST(SUM(CASE WHEN NOT unknown_strata.stratum IS NULL THEN own_tallies.births_all END) AS DOUBLE PRECISION) / NULLIF(SUM(own_tallies.births_all), 0) AS share
FROM tfr__own_tallies AS own_tallies
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON own_tallies.stratum = unknown_strata.stratum AND unknown_strata.can_be_spread
WHERE
  COALESCE(own_tallies.source = 'births' AND NOT own_tallies.year IS NULL, FALSE)
  AND num_nulls(own_tallies.stratum) = 0
GROUP BY
  own_tallies.year,
  own_tallies.part
HAVING
  COUNT(unknown_strata.stratum) > 0
  AND NOT BOOL_OR(own_tallies.is_missing)
  AND SUM(CASE WHEN unknown_strata.stratum IS NULL THEN own_tallies.births_all END) > 0
{%- endmacro %}
