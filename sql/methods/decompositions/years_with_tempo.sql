-- Whether a period has a tempo-adjusted TFR, and whether it has the neighbours for one.
-- @when $parts = 'tempo'
-- @otherwise years_with_rates
SELECT
    stratum,
    year,
    bool_and(tfr_adj IS NOT NULL) AS has_figures,
    bool_and(tfr IS NOT NULL AND NOT coalesce(has_finding(findings, 'no_neighbour'), FALSE)) AS is_due
FROM tempo_adjusted
GROUP BY stratum, year
