-- For the jobs that by default take every calendar year.
SELECT
    CASE
        WHEN $months IS NOT NULL AND $years IS NOT NULL THEN finding('months_and_years')
        WHEN $months IS NOT NULL AND $linked THEN finding('linked_months')
    END AS error_finding
