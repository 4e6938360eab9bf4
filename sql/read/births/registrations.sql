-- The births by the month of their birth and that of their registration, where the table has a column for it.
--
-- An estimate needs the last five years. They are counted from the last with many births, as others may be slips.
WITH yearly AS (
    SELECT
        year,
        sum(amount) >= max(sum(amount)) OVER () / 10 AS is_large
    FROM either_counts
    WHERE year BETWEEN 1000 AND 2500
    GROUP BY year
)

SELECT
    strata,
    year,
    part,
    born,
    registered,
    sum(amount) AS amount,
    min(registered_day) AS first_day,
    max(registered_day) AS last_day,
    max(error_finding) AS error_finding
FROM registered_rows
WHERE
    has_registration
    AND ($back_tests OR year >= (
        SELECT max(yearly.year) - 5 FROM yearly
        WHERE yearly.is_large
    ))
GROUP BY strata, year, part, born, registered
