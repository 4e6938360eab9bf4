-- The tallies, and each of their sums as a stratum of its own, on which every method then runs.
--
-- Births that were spread from the unknown stratum count in the subtotals that took them. Women counted by parity in
-- only some strata cannot stand for all.
-- @when $totals OR $subtotals
-- @otherwise spread_tallies
WITH parts AS (
    SELECT
        total_stratum() AS whole,
        own_tallies.*
    FROM own_tallies
    UNION ALL
    SELECT
        wholes.whole,
        spread_tallies.*
    FROM spread_tallies
    INNER JOIN wholes ON spread_tallies.stratum = wholes.stratum
    WHERE $subtotals AND wholes.whole <> total_stratum()
)

SELECT * FROM spread_tallies
UNION ALL
SELECT
    own.whole AS stratum,
    own.year,
    own.part,
    own.age,
    own.age_width,
    own.source,
    own.is_women,
    bool_or(own.is_registry) AS is_registry,
    bool_or(own.has_rates) AS has_rates,
    bool_or(own.has_exposure) AS has_exposure,
    bool_or(own.from_survey) AS from_survey,
    sum(own.births_0) AS births_0,
    sum(own.births_i) AS births_i,
    sum(own.births_all) AS births_all,
    sum(own.squares_all) AS squares_all,
    sum(own.squares_i) AS squares_i,
    sum(own.exposure) AS exposure,
    sum(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_0 ELSE 0 END) AS women_0,
    sum(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_i ELSE 0 END) AS women_i,
    bool_or(own.is_missing) AS is_missing,
    max(own.highest) AS highest,
    0 AS looks_like_total,
    min(own.covers_from) AS covers_from,
    max(own.covers_to) AS covers_to,
    bit_or(own.months) AS months,
    bit_or(own.orders) AS orders,
    max(own.error_finding) AS error_finding
FROM parts AS own
LEFT JOIN women_reach ON own.whole = women_reach.whole AND own.year = women_reach.year
WHERE has_strata() AND (own.source <> 'census' OR women_reach.has_census)
GROUP BY own.whole, own.year, own.part, own.age, own.age_width, own.source, own.is_women
