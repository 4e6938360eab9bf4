-- The first thing that is wrong with a scenario's options or schedule.
-- @engine duckdb
WITH by_stratum AS (
    SELECT
        max(problem) AS problem,
        bool_and(is_whole_between(age, 0, 69) AND is_whole_between(birth_order, 1, 30)) AS has_keys,
        min(birth_order) > 1 AS lacks_first_births,
        count(*) > count(DISTINCT age * 100 + birth_order) AS repeats_cells,
        max(age) - min(age) >= count(DISTINCT age) AS skips_ages,
        min(intensity) < 0 OR max(intensity) > 10 AS is_out_of_range
    FROM schedule_given
    GROUP BY strata
)

SELECT
    coalesce(max(problem), CASE
        WHEN NOT coalesce($intensity_factor > 0 AND $intensity_factor <= 10, FALSE)
            THEN 'intensity_factor must be above 0 and at most 10, such as 0.8 for a decline of a fifth.'
        WHEN NOT coalesce($age_shift BETWEEN 0 AND 30, FALSE) THEN 'age_shift must be from 0 to 30 years.'
        WHEN $schedule IS NULL AND len($by) > 0 THEN 'by needs a schedule. Give one, or leave out by.'
        WHEN $schedule IS NOT NULL AND count(*) = 0 THEN 'the schedule has no rows. Check any filter on it.'
        WHEN NOT bool_and(has_keys)
            THEN 'every row of the schedule needs an age from 0 to 69 and a birth_order from 1 to 30.'
        WHEN bool_or(lacks_first_births) THEN 'the schedule has no birth_order 1, and every woman starts childless.'
        WHEN bool_or(repeats_cells)
            THEN 'the schedule repeats an age and order. Name the column that tells them apart, such as year, in by.'
        WHEN bool_or(skips_ages)
            THEN 'the schedule skips ages. Give every single age, with 0 where there are no births.'
        WHEN bool_or(is_out_of_range)
            THEN 'an intensity is negative or above 10. Give births for each woman-year at risk, not per 1,000.'
    END) AS problem
FROM by_stratum
