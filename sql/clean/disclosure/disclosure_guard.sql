-- What keeps a result from being protected.
-- @when $min_count IS NOT NULL
-- @otherwise no_guard
SELECT
    CASE
        WHEN NOT is_whole_between($min_count, 1, 10000) THEN finding('out_of_range', 'min_count', 1, '10,000')
        WHEN $subtotals AND strata_count() > 4 THEN finding('too_many_tiers')
        WHEN $rolling THEN finding('rolling_protected')
        WHEN has_rates THEN finding('needs_counts', 'min_count')
        WHEN from_survey THEN finding('survey_protected')
    END AS error_finding
FROM settings
