-- Intervals need draws, and names for their own columns.
SELECT
    CASE
        WHEN $draws IS NULL THEN finding('out_of_range', 'draws', 50, '10,000')
        WHEN stratum_among('measure estimate estimate_se estimate_lower estimate_upper') IS NOT NULL
            THEN finding('by_names_estimate')
    END AS error_finding
