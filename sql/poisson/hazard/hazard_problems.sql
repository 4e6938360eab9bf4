-- The first thing that keeps the episodes from being fitted.
-- @engine duckdb
WITH of_episodes AS (
    SELECT
        count(*) FILTER (
            WHERE NOT coalesce(
                born <= first_month AND first_month <= last_month AND last_month < born + 1200
                AND (parity = 0 OR (parity > 0 AND last_birth BETWEEN born AND first_month)),
                FALSE
            )
        ) AS undated,
        count(*) FILTER (WHERE NOT coalesce(least(births, weight) >= 0 AND births + weight < 1e100, FALSE))
            AS uncounted,
        sum(births * weight) FILTER (WHERE parity < $max_order) AS all_births
    FROM fit_given
),

of_columns AS (
    SELECT min(first_absent(['first_month', 'last_month', 'born', 'parity', 'last_birth', 'births'])) AS absent_name
    FROM fit_columns
)

SELECT
    input_note,
    CASE
        WHEN absent_name IS NOT NULL
            THEN
                'The episodes have no column ' || absent_name || '. Make them from birth histories with '
                || 'tfr_survey_episodes, or tfrsql split --into episodes.'
        WHEN problem IS NOT NULL THEN problem
        WHEN len(list_intersect(control_names(), ['parity', 'duration', 'intercept'])) > 0
            THEN 'parity, duration and intercept cannot be controls: the model has them already.'
        WHEN NOT is_whole_between($max_order, 1, 30) THEN 'max_order must be a whole number from 1 to 30.'
        WHEN NOT is_whole_between($step_months, 1, 12) THEN 'step_months must be a whole number from 1 to 12.'
        WHEN NOT has_knots_between($age_knots, 8, 69) OR NOT has_knots_between($last_birth_age_knots, 8, 69)
            THEN 'age_knots and last_birth_age_knots must be ages in years, from 8 to 69.'
        WHEN NOT has_knots_between($duration_knots, 0, 35)
            THEN 'duration_knots must be years since the last birth, from 0 to 35.'
        WHEN NOT has_knots_between($year_knots, 1000, 2200) THEN 'year_knots must be calendar years, such as 1990.'
        WHEN undated > 0
            THEN
                counted(undated, 'Episodes with no parity, or with dates that are missing or out of order')
                || '. Correct or remove them.'
        WHEN uncounted > 0
            THEN counted(uncounted, 'Episodes with negative or missing births or weight') || '. Correct or remove them.'
        WHEN coalesce(all_births, 0) = 0 THEN 'The episodes have no births of these orders. Check max_order.'
    END AS problem
FROM fit_problems
CROSS JOIN of_episodes
CROSS JOIN of_columns
