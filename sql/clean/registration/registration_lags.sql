-- The recent registrations beside the last full month of registration, and the ladder of delays that each goes by.
--
-- A large stratum is a ladder of its own. Ladder 0 is all strata together, and the small ones go by it.
-- Registration ends with the first month after which next to nothing follows, so a stray date does not move it.
-- A month with several months' births is a load of old records, whose dates tell nothing.
-- Cut 0 is the registry as it stands. For a back-test, each earlier December is a cut too.
WITH sized AS (
    SELECT
        *,
        sum(amount) OVER (PARTITION BY registered) AS in_month,
        sum(amount) OVER (PARTITION BY born) AS born_in_month,
        CASE
            WHEN
                sum(amount) OVER one_stratum
                < enough_for_delays() * (max(year) OVER one_stratum - min(year) OVER one_stratum + 1) THEN 0
            ELSE dense_rank() OVER (ORDER BY strata)
        END AS ladder
    FROM registrations
    WHERE registered IS NOT NULL AND born IS NOT NULL
    WINDOW one_stratum AS (PARTITION BY strata)
),

laddered AS (
    SELECT
        sized.*,
        numbers.n * sized.ladder AS counted_in,
        sized.in_month > months_in_a_load() * max(sized.born_in_month) OVER () AS is_loaded
    FROM sized
    CROSS JOIN numbers
    WHERE numbers.n <= least(sized.ladder, 1)
),

months AS (
    SELECT
        counted_in,
        registered,
        sum(sum(amount)) OVER (PARTITION BY counted_in ORDER BY registered DESC) < (1 + stray_share()) * sum(amount)
            AS is_end,
        (
            max(max(last_day)) OVER (PARTITION BY registered) >= 25
            OR min(min(first_day)) OVER () = max(max(last_day)) OVER ()
        ) AND registered < coalesce(month_after_as_of(), registered + 1) AS is_full
    FROM laddered
    WHERE NOT is_loaded
    GROUP BY counted_in, registered
),

endings AS (
    SELECT
        counted_in,
        min(CASE WHEN is_full THEN registered ELSE registered - 1 END) AS last_month,
        max(CASE WHEN counted_in = 0 THEN min(registered) END) OVER () > min(registered) AS ends_early
    FROM months
    WHERE is_end
    GROUP BY counted_in
),

cuts AS (
    SELECT
        *,
        0 AS cut
    FROM endings
    UNION ALL
    SELECT DISTINCT
        endings.counted_in,
        month_number(sized.year, 12) AS last_month,
        FALSE AS ends_early,
        month_number(sized.year, 12) AS cut
    FROM sized
    CROSS JOIN endings
    WHERE $back_tests AND month_number(sized.year, 12) <= endings.last_month
)

SELECT
    given.strata,
    given.year,
    given.part,
    given.born,
    given.registered,
    given.amount,
    given.counted_in AS ladder,
    given.counted_in = given.ladder AS is_own,
    cuts.cut,
    cuts.ends_early,
    greatest(given.registered - given.born, 0) AS delay,
    cuts.last_month - given.born AS waited
FROM laddered AS given
INNER JOIN cuts ON given.counted_in = cuts.counted_in
WHERE
    NOT given.is_loaded AND cuts.last_month - given.born < longest_delay() + delay_months()
    AND (cuts.cut = 0 OR given.born <= cuts.cut)
