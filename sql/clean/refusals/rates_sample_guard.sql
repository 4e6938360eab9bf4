-- Rates need all women, but only the births of their own period.
WITH asked AS (
    SELECT max(CASE WHEN first_year IS NULL THEN $months ELSE interviewed - 12 * first_year END) AS months_asked
    FROM history_people
    CROSS JOIN history_window
)

SELECT
    coalesce(
        mothers_guard.error_finding,
        CASE
            WHEN NOT has_recent_births_only OR months_asked > months_recalled THEN parity_sample_guard.error_finding
        END
    ) AS error_finding
FROM mothers_guard
CROSS JOIN parity_sample_guard
CROSS JOIN history_audit
CROSS JOIN asked
