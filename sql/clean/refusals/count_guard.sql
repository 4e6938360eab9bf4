-- The first thing that keeps births from being counted.
SELECT
    CASE
        WHEN coalesce($period, '') NOT IN ('year', 'quarter', 'month') THEN finding('bad_counted_period')
        WHEN count(*) = 0 THEN finding('no_rows')
        WHEN bool_or(has_rates) THEN finding('rates_not_counted')
        ELSE max(error_finding)
    END AS error_finding
FROM known_counts
