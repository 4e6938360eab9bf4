-- Each stratum's way up to the total: itself and each sum that it is in, with the next above it. `depth` falls upwards.
WITH placed AS (
    SELECT
        stratum,
        whole AS node,
        CASE WHEN is_a_sum(whole) THEN tier_of(whole) ELSE 99 END AS depth
    FROM counted_in
)

SELECT
    *,
    lag(node) OVER (PARTITION BY stratum ORDER BY depth) AS parent
FROM placed
