-- A registry counted, with the first thing to ask about it.
-- @inline
-- @when $may_be_registry
-- @otherwise given_counts
WITH asked AS (
    SELECT min(error_finding) AS error_finding
    FROM (
        SELECT error_finding FROM repeat_guard
        UNION ALL
        SELECT error_finding FROM uncounted_guard
        UNION ALL
        SELECT error_finding FROM placeholder_guard
    ) AS found
)

SELECT
    counted.strata,
    counted.levels,
    counted.year,
    counted.part,
    counted.age,
    counted.age_width,
    counted.birth_order,
    TRUE AS is_registry,
    FALSE AS has_rates,
    FALSE AS has_exposure,
    counted.from_survey,
    counted.amount,
    counted.least_amount,
    counted.squares,
    CAST(NULL AS DOUBLE) AS exposure,
    counted.covers_from,
    counted.covers_to,
    counted.months,
    counted.row_count,
    coalesce(counted.error_finding, asked.error_finding) AS error_finding
FROM registry_counts AS counted
CROSS JOIN asked
