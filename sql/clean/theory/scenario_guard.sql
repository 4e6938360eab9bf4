-- The first thing that is wrong with a scenario's options or schedule.
-- @engine duckdb
WITH by_stratum AS (
    SELECT
        max(error_finding) AS error_finding,
        bool_and(is_whole_between(age, 0, 69) AND is_whole_between(birth_order, 1, 30)) AS has_keys,
        min(birth_order) > 1 AS lacks_first_births,
        count(*) > count(DISTINCT age * 100 + birth_order) AS repeats_cells,
        max(age) - min(age) >= count(DISTINCT age) AS skips_ages,
        min(intensity) < 0 OR max(intensity) > 10 AS is_out_of_range
    FROM schedule_given
    GROUP BY strata
)

SELECT
    coalesce(max(error_finding), CASE
        WHEN NOT coalesce($intensity_factor > 0 AND $intensity_factor <= 10, FALSE) THEN finding('bad_intensity_factor')
        WHEN NOT coalesce($age_shift BETWEEN 0 AND 30, FALSE) THEN finding('bad_age_shift')
        WHEN $schedule IS NULL AND len($by) > 0 THEN finding('by_without_schedule')
        WHEN $schedule IS NOT NULL AND count(*) = 0 THEN finding('empty_schedule')
        WHEN NOT bool_and(has_keys) THEN finding('schedule_lacks_keys')
        WHEN bool_or(lacks_first_births) THEN finding('schedule_lacks_first_births')
        WHEN bool_or(repeats_cells) THEN finding('schedule_repeats')
        WHEN bool_or(skips_ages) THEN finding('schedule_skips_ages')
        WHEN bool_or(is_out_of_range) THEN finding('intensity_out_of_range')
    END) AS error_finding
FROM by_stratum
