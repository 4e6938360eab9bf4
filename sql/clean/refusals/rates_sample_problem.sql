-- Rates need all women, but only the births of their own period.
WITH asked AS (
    SELECT max(CASE WHEN first_year IS NULL THEN $months ELSE interviewed - 12 * first_year END) AS months_asked
    FROM history_people
    CROSS JOIN history_window
)

SELECT
    coalesce(
        mothers_problem.problem,
        CASE WHEN NOT has_recent_births_only OR months_asked > months_recalled THEN parity_sample_problem.problem END
    ) AS problem
FROM mothers_problem
CROSS JOIN parity_sample_problem
CROSS JOIN history_audit
CROSS JOIN asked
