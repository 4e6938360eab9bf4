-- A standard that the cells lack.
SELECT
    CASE
        WHEN NOT bool_or(first_year = $standard_year) THEN finding('absent_year', 'standard_year')
        WHEN len(control_names()) = 0 THEN finding('direct_without_controls')
    END AS error_finding
FROM standardized_periods
