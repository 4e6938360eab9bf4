-- The episodes, cut into periods before each woman's interview. duration is the years from a period's end to it.
-- @when $periods IS NOT NULL
-- @otherwise history_durations
WITH placed AS (
    SELECT
        episode.*,
        survey_periods.year,
        person.interviewed - 12 * survey_periods.year AS period_end
    FROM history_episodes AS episode
    INNER JOIN history_people AS person ON episode.woman_id = person.woman_id
    CROSS JOIN survey_periods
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
    year AS duration,
    CAST(greatest(first_month, period_end - 12 * $period_years) AS INTEGER) AS first_month,
    least(end_month, period_end) AS end_month,
    CASE WHEN end_month <= period_end THEN children ELSE 0 END AS children
FROM placed
WHERE first_month < period_end AND end_month > period_end - 12 * $period_years
