-- The step test for months: counts that only ever rise are cumulative, and a month far below the rest lacks births.
WITH beside AS (
    SELECT
        place,
        year,
        amount,
        lag(amount) OVER (PARTITION BY place, year ORDER BY CAST(label AS INTEGER)) AS amount_before
    FROM label_shares
    WHERE kind = 'month' AND NOT is_unknown AND NOT is_missing
)

SELECT
    place,
    month_dimension() AS dimension,
    year,
    CASE
        WHEN bool_and(amount >= amount_before) THEN unless_accepted('cumulative_months')
        WHEN $period = 'year' THEN unless_accepted('thin_months')
    END AS null_finding
FROM beside
GROUP BY place, year
HAVING
    count(*) > 2 AND step_factor() * min(amount) < avg(amount)
    AND is_beyond_chance(avg(amount) - min(amount), avg(amount))
