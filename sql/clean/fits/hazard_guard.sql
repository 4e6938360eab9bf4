-- The first thing that keeps the episodes from being fitted, and what else holds for them all.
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
        sum(births * weight) FILTER (WHERE parity < $max_order) AS all_births,
        floor(median(last_month) FILTER (WHERE births > 0) / 12) AS usual_year
    FROM fit_given
),

of_columns AS (
    SELECT
        min(first_absent(['first_month', 'last_month', 'born', 'parity', 'last_birth', 'births'], tfr__columns))
            AS absent_name
    FROM fit_columns
)

SELECT
    input_note,
    usual_year,
    CASE
        WHEN absent_name IS NOT NULL THEN finding('episodes_lack_column', absent_name)
        WHEN error_finding IS NOT NULL THEN error_finding
        WHEN len(list_intersect(control_names(), ['parity', 'duration', 'intercept'])) > 0
            THEN finding('control_in_hazard_model')
        WHEN NOT is_whole_between($max_order, 1, 30) THEN finding('out_of_range', 'max_order', 1, 30)
        WHEN NOT is_whole_between($step_months, 1, 12) THEN finding('out_of_range', 'step_months', 1, 12)
        WHEN NOT has_knots_between($age_knots, 8, 69) OR NOT has_knots_between($last_birth_age_knots, 8, 69)
            THEN finding('bad_age_knots')
        WHEN NOT has_knots_between($duration_knots, 0, 35) THEN finding('bad_duration_knots')
        WHEN NOT has_knots_between($year_knots, 1000, 2200) THEN finding('bad_year_knots')
        WHEN undated > 0 THEN finding('undated_episodes', undated)
        WHEN uncounted > 0 THEN finding('uncounted_episodes', uncounted)
        WHEN coalesce(all_births, 0) = 0 THEN finding('episodes_without_births')
    END AS error_finding
FROM fit_guard
CROSS JOIN of_episodes
CROSS JOIN of_columns
