-- A year to compare that the births lack.
SELECT
    CASE
        WHEN NOT bool_or(pool = $from_year) THEN finding('absent_year', 'from_year')
        WHEN NOT bool_or(pool = $to_year) THEN finding('absent_year', 'to_year')
    END AS error_finding
FROM calendar
