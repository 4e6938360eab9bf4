-- The copy test for women who are given at several dates in a year. Woman-years are parts, and are simply added.
-- @when $may_be_summed
-- @otherwise no_levels
WITH declared AS (
    SELECT bool_or(is_lived) AS is_lived
    FROM women_counts
)

SELECT
    places.strata,
    copied.year,
    min(copied.dimension) AS dimension,
    max(copied.label_count) AS date_count,
    bool_and(copied.is_alike) AS is_alike,
    bool_or(copied.kind = 'day') AS on_days
FROM copied_labels AS copied
INNER JOIN places ON copied.place = places.place
CROSS JOIN declared
WHERE
    copied.source = 'population' AND copied.kind IN ('moment', 'day')
    AND NOT declared.is_lived AND NOT accepts('women_at_dates')
GROUP BY places.strata, copied.year
