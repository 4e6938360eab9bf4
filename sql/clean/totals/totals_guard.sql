-- What keeps totals, spreading or rolling pools from being made.
-- @when $totals OR $subtotals OR $spread_unknown OR $rolling
-- @otherwise no_guard
SELECT
    CASE
        WHEN $rolling AND ($pool_years < 2 OR $pool_from IS NOT NULL) THEN finding('rolling_without_pools')
        WHEN $totals AND stratum_among('is_total') IS NOT NULL THEN finding('by_names_result', 'is_total')
        WHEN $subtotals AND stratum_among('tier') IS NOT NULL THEN finding('by_names_result', 'tier')
        WHEN has_rates AND ($totals OR $subtotals) AND has_strata() THEN finding('needs_counts', 'totals')
        WHEN has_rates AND $spread_unknown THEN finding('needs_counts', 'spread_unknown')
    END AS error_finding
FROM settings
