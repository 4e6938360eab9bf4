-- Each stratum's registrations beside the last full month of registration, and the delays that it goes by.
--
-- Registration ends with the first month after which next to nothing follows, so a stray date does not move it. A
-- stratum with too few recent births goes by the delays of all, which are ladder 0.
WITH months AS (
    SELECT
        registered,
        sum(sum(amount)) OVER (ORDER BY registered DESC) < (1 + stray_share()) * sum(amount) AS is_end,
        max(last_day) >= 25 OR min(min(first_day)) OVER () = max(max(last_day)) OVER () AS is_full
    FROM registrations
    WHERE registered IS NOT NULL
    GROUP BY registered
),

ending AS (
    SELECT min(CASE WHEN is_full THEN registered ELSE registered - 1 END) AS last_month
    FROM months
    WHERE is_end
)

SELECT
    given.strata,
    given.year,
    given.part,
    given.born,
    given.amount,
    greatest(given.registered - given.born, 0) AS delay,
    ending.last_month - given.born AS waited,
    CASE
        WHEN sum(given.amount) OVER (PARTITION BY given.strata) < enough_for_delays() THEN 0
        ELSE dense_rank() OVER (ORDER BY given.strata)
    END AS ladder
FROM registrations AS given
CROSS JOIN ending
WHERE given.registered IS NOT NULL AND given.born > ending.last_month - longest_delay() - delay_months() - 1
