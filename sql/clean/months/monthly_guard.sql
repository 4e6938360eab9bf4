-- What keeps monthly totals from being used.
SELECT
    coalesce(max(totals.error_finding), CASE
        WHEN count(CASE WHEN totals.month BETWEEN 1 AND 12 THEN totals.year + totals.amount END) = 0
            THEN finding('totals_lack_months')
        WHEN min(totals.amount) < 0 THEN finding('negative_births', 'in the totals')
        WHEN (SELECT settings.has_rates FROM settings) THEN finding('needs_counts', 'tfr_monthly')
        WHEN bool_or(totals.has_registration) AND (SELECT count(*) FROM registrations) = 0
            THEN finding('totals_registered_late')
    END) AS error_finding
FROM monthly_counts AS totals
