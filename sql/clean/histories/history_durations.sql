-- The episodes, cut at each step of the time since the last birth where that is asked for.
WITH by_duration AS (
    SELECT
        *,
        unnest(generate_series(
            CAST(coalesce(group_start(first_month - last_birth, 0, greatest($duration_width, 1)), 0) AS INTEGER),
            CAST(coalesce(group_start(end_month - 1 - last_birth, 0, greatest($duration_width, 1)), 0) AS INTEGER),
            greatest($duration_width, 1)
        )) AS elapsed
    FROM history_episodes
    WHERE $duration_width IS NOT NULL
)

SELECT
    strata,
    is_total,
    woman_id,
    born,
    weight,
    psu,
    design_stratum,
    parity,
    CAST(NULL AS INTEGER) AS duration,
    first_month,
    end_month,
    children
FROM history_episodes
WHERE $duration_width IS NULL
UNION ALL
SELECT
    strata,
    is_total,
    woman_id,
    born,
    weight,
    psu,
    design_stratum,
    parity,
    CASE WHEN last_birth IS NOT NULL THEN CAST(elapsed AS INTEGER) END AS duration,
    CAST(greatest(first_month, coalesce(last_birth + elapsed, first_month)) AS INTEGER) AS first_month,
    CAST(least(end_month, coalesce(last_birth + elapsed + $duration_width, end_month)) AS INTEGER) AS end_month,
    CASE WHEN last_birth + elapsed + $duration_width < end_month THEN 0 ELSE children END AS children
FROM by_duration
