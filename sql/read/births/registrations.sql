-- The births by the month of their birth and that of their registration, where the table has a column for it.
--
-- Months are numbered through the years. A birth that is known only to the year counts in its December.
WITH dated AS (
    SELECT
        strata,
        year,
        part,
        12 * year + coalesce(CAST(month(covers_to) AS INTEGER), 12) AS born,
        further_date(registration) AS registered,
        registration,
        amount
    FROM birth_rows
    WHERE registration IS NOT NULL AND NOT has_rates
)

SELECT
    strata,
    year,
    part,
    born,
    CAST(12 * year(registered) + month(registered) AS INTEGER) AS registered,
    sum(amount) AS amount,
    min(day(registered)) AS first_day,
    max(day(registered)) AS last_day,
    max(CASE
        WHEN registered IS NULL AND regexp_matches(CAST(registration AS VARCHAR), '[1-9]')
            THEN finding('unreadable_date', 'registration_date', registration, shortcut('strptime', 'to_date'))
    END) AS error_finding
FROM dated
GROUP BY 1, 2, 3, 4, 5
