-- The monthly chance of a delivery in each cell, and the chance of a twin: in the whole sample, which is replicate 0,
-- and without each group. A cell with no exposure borrows its age group's chance over all parities.
WITH totals AS (
    SELECT
        stratum,
        parity,
        age,
        band,
        sum(events) AS events,
        sum(trials) AS trials
    FROM interval_counts
    GROUP BY stratum, parity, age, band
),

listed AS (
    SELECT
        stratum,
        replicate
    FROM interval_counts
    UNION
    SELECT
        stratum,
        0 AS replicate
    FROM interval_labels
),

wanted AS (
    SELECT *
    FROM listed
    CROSS JOIN interval_grid
),

remaining AS (
    SELECT
        wanted.*,
        coalesce(totals.events, 0) - share_left_out() * coalesce(own.events, 0) AS events,
        coalesce(totals.trials, 0) - share_left_out() * coalesce(own.trials, 0) AS trials
    FROM wanted
    LEFT JOIN totals
        ON
            wanted.stratum = totals.stratum AND wanted.parity = totals.parity AND wanted.age = totals.age
            AND wanted.band = totals.band
    LEFT JOIN interval_counts AS own
        ON
            wanted.stratum = own.stratum AND wanted.replicate = own.replicate AND wanted.parity = own.parity
            AND wanted.age = own.age AND wanted.band = own.band
)

SELECT
    *,
    CASE
        WHEN trials > 0 THEN events / trials
        WHEN band = 0 THEN 0
        ELSE ratio(sum(events) OVER age_group, sum(trials) OVER age_group)
    END AS chance
FROM remaining
WINDOW age_group AS (PARTITION BY stratum, replicate, age)
