-- The periods in which the unknown stratum's births are spread, with their share of all births.
SELECT
    own_tallies.year,
    own_tallies.part,
    max(unknown_strata.stratum) AS stratum,
    sum(CASE WHEN unknown_strata.stratum IS NOT NULL THEN own_tallies.births_all END) / sum(own_tallies.births_all)
        AS share
FROM own_tallies
LEFT JOIN unknown_strata ON own_tallies.stratum = unknown_strata.stratum AND unknown_strata.can_be_spread
WHERE own_tallies.source = 'births' AND own_tallies.year IS NOT NULL
GROUP BY own_tallies.year, own_tallies.part
HAVING
    count(unknown_strata.stratum) > 0 AND NOT bool_or(own_tallies.is_missing)
    AND sum(CASE WHEN unknown_strata.stratum IS NULL THEN own_tallies.births_all END) > 0
