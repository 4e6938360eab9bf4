-- The tallies of the whole sample as replicate 0, and without each of a stratum's groups in turn.
-- @when $replicates IS NOT NULL
-- @otherwise history_tallies
WITH totals AS (
    SELECT
        strata,
        year,
        age,
        place,
        sum(amount) AS amount,
        sum(squared_weights) AS squared_weights
    FROM history_tallies
    GROUP BY strata, year, age, place
),

listed AS (
    SELECT
        strata,
        replicate
    FROM history_tallies
    UNION
    SELECT
        strata,
        0 AS replicate
    FROM totals
),

stacked AS (
    SELECT
        totals.*,
        listed.replicate
    FROM totals
    CROSS JOIN listed
    WHERE totals.strata IS NOT DISTINCT FROM listed.strata
    UNION ALL
    SELECT
        strata,
        year,
        age,
        place,
        -amount AS amount,
        -squared_weights AS squared_weights,
        replicate
    FROM history_tallies
    WHERE replicate > 0
)

SELECT
    strata,
    replicate,
    year,
    age,
    place,
    greatest(sum(amount), 0) AS amount,
    greatest(sum(squared_weights), 0) AS squared_weights
FROM stacked
GROUP BY strata, replicate, year, age, place
