-- Each row of the births with the month of its birth and that of its registration, numbered through the years.
--
-- A birth that is known only to the year counts in its December.
-- @inline
SELECT
    strata,
    CASE WHEN has_counts THEN levels ELSE counted_levels END AS levels,
    year,
    part,
    age,
    birth_order,
    month_number(year, coalesce(month(covers_to), 12)) AS born,
    month_number(year(further_date(registration)), month(further_date(registration))) AS registered,
    CAST(day(further_date(registration)) AS INTEGER) AS registered_day,
    registration IS NOT NULL AND NOT has_rates AS has_registration,
    amount,
    CASE
        WHEN further_date(registration) IS NULL AND regexp_matches(CAST(registration AS VARCHAR), '[1-9]')
            THEN finding('unreadable_date', 'registration_date', registration, shortcut('strptime', 'to_date'))
    END AS error_finding
FROM birth_amounts
