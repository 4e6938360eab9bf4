-- The age profiles of the standardized TFR: crude and standardized rates by year and age, with 95% intervals.
-- @options cells, controls, strata, baseline, standardized, interaction
-- @fixes fitted = $cells, calendar_offset = 0, needs_parity = FALSE
-- @udf standardization
-- @engine duckdb
-- @guards standardized_problems
-- @order year, parity, age
-- @only last_year when $pool_years > 1
-- @only parity when $interaction
SELECT
    strata,
    year,
    last_year,
    parity,
    age,
    width AS age_width,
    births,
    exposure,
    births / exposure AS rate,
    estimate AS rate_standardized,
    estimate * log_error AS rate_standardized_se,
    lower_by_log(estimate, log_error) AS rate_standardized_lower,
    upper_by_log(estimate, log_error) AS rate_standardized_upper,
    baseline_levels AS baseline,
    joined_notes(concat_ws(
        '; ',
        CASE
            WHEN estimate = 0 THEN 'no standard error: no births'
            WHEN estimate IS NULL AND deviance IS NOT NULL THEN 'this age has only levels with no births'
        END,
        reach_note(greatest(youngest, age), least(oldest, age + width - 1), age, age + width - 1),
        fit_note
    )) AS note
FROM standardized_rates
INNER JOIN standardized_reach ON strata IS NOT DISTINCT FROM reached_strata AND year = first_year
