-- Fertility rates by age group from birth histories, with standard errors and 95% intervals.
-- @options histories, strata, recent_months, history_window, survey
-- @fixes clusters = TRUE, women_as_clusters = TRUE, top_parity = 0, duration_width = CAST(NULL AS INTEGER)
-- @guards history_guard, survey_problems
-- @order year, age
-- @only year when $years IS NOT NULL
-- @only last_year when $pool_years > 1
SELECT
    strata,
    year,
    CAST(year + $pool_years - 1 AS INTEGER) AS last_year,
    age,
    width AS age_width,
    weighted_births AS births,
    unweighted_births,
    exposure,
    estimate AS rate,
    standard_error AS rate_se,
    lower_limit(estimate, standard_error) AS rate_lower,
    estimate + margin_of(standard_error) AS rate_upper,
    joined_notes(concat_ws(
        '; ',
        CASE
            WHEN estimate IS NULL THEN 'no exposure'
            WHEN holding_clusters = 1 THEN 'no standard error: one cluster holds this age group'
            WHEN estimate = 0 THEN 'no standard error: no births'
        END,
        reach_note(youngest, oldest, age, age + width - 1),
        period_note,
        counted(lone_clusters, 'sampling strata with one cluster'),
        input_note
    )) AS note
FROM survey_estimates
CROSS JOIN history_note
WHERE measure = 'rate'
