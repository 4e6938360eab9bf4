-- Whether a period has a tempo-adjusted TFR.
-- @when $parts = 'tempo'
-- @otherwise years_with_rates
SELECT
    stratum,
    year,
    bool_and(tfr_adj IS NOT NULL) AS has_figures
FROM tempo_adjusted
GROUP BY stratum, year
