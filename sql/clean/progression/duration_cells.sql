-- For each year t, parity and duration d: the mothers who reached the parity in t - d, and their next births in t.
--
-- The last duration also takes the births after every longer one.
WITH timed AS (
    SELECT
        stratum,
        year,
        birth_order - 1 AS parity,
        duration,
        sum(amount) AS amount
    FROM known_durations
    GROUP BY 1, 2, 3, 4
),

durations AS (
    SELECT 13 * dozens.n + units.n AS duration
    FROM numbers AS dozens
    CROSS JOIN numbers AS units
    WHERE 13 * dozens.n + units.n <= least($max_duration, 30)
)

SELECT
    own.stratum,
    own.year,
    own.parity,
    durations.duration,
    coalesce(own.is_whole AND earlier.is_whole, FALSE) AS is_whole,
    own.is_timed,
    coalesce(earlier.mothers, 0) AS mothers,
    coalesce(timed.amount * own.spreading, 0) AS next_births
FROM parity_years AS own
CROSS JOIN durations
LEFT JOIN parity_years AS earlier
    ON own.stratum = earlier.stratum AND own.parity = earlier.parity AND own.year - durations.duration = earlier.year
LEFT JOIN timed
    ON
        own.stratum = timed.stratum AND own.year = timed.year AND own.parity = timed.parity
        AND durations.duration = timed.duration
WHERE own.parity > 0
