-- One row with what the fits of all strata share: the levels, the patterns and the clusters' strata.
-- @engine duckdb
WITH of_levels AS (
    SELECT
        coalesce(list(control ORDER BY level_number), []) AS control_list,
        coalesce(list(level ORDER BY level_number), []) AS level_list,
        coalesce(list(is_baseline ORDER BY level_number), []) AS baseline_list
    FROM (SELECT DISTINCT
        control,
        level,
        level_number,
        is_baseline
    FROM fit_levels) AS each_level
),

by_pattern AS (
    SELECT
        pattern,
        coalesce(list(level_number ORDER BY level_number) FILTER (WHERE level_number >= 0), []) AS numbers
    FROM fit_patterns
    LEFT JOIN fit_levels USING (pattern)
    GROUP BY pattern
)

SELECT
    struct_pack(
        "controls" := control_list, -- noqa: RF06
        levels := level_list,
        is_baseline := baseline_list,
        patterns := (SELECT list(numbers ORDER BY pattern) FROM by_pattern),
        cluster_strata := (SELECT coalesce(list(stratum_number ORDER BY cluster_number), []) FROM fit_clusters)
    ) AS design
FROM of_levels
