-- a(x,t), with the counts behind it and its 95% interval.
-- @engine duckdb
WITH listed AS (
    SELECT
        strata,
        fit['baseline'] AS baseline_levels,
        fit['deviance'] AS deviance,
        fit['degrees_of_freedom'] AS degrees_of_freedom,
        all_of(input_finding, misfit_in(fit)) AS note_finding,
        remarks_on(fit, input_note) AS remarks,
        unnest(fit['rates']) AS found
    FROM standardized_fits
)

SELECT
    strata,
    year,
    last_year,
    place,
    found['rate_key'] // 100 % 100 AS parity,
    found['rate_key'] % 100 AS age,
    found['width'] AS width,
    found['births'] AS births,
    found['exposure'] AS exposure,
    found['births'] / found['exposure'] AS rate,
    found['estimate'] AS estimate,
    found['estimate'] * found['se'] AS estimate_se,
    lower_by_log(found['estimate'], found['se']) AS estimate_lower,
    upper_by_log(found['estimate'], found['se']) AS estimate_upper,
    baseline_levels,
    deviance,
    degrees_of_freedom,
    all_of(
        CASE
            WHEN estimate = 0 THEN finding('fitted_without_births')
            WHEN estimate IS NULL AND deviance IS NOT NULL THEN finding('age_of_barren_levels')
        END,
        short_fit(greatest(youngest, age), least(oldest, age + width - 1), age, age + width - 1)
    ) AS findings,
    note_finding,
    remarks
FROM listed
INNER JOIN standardized_periods ON found['rate_key'] // 10000 = year
INNER JOIN standardized_reach ON strata IS NOT DISTINCT FROM reached_strata AND year = standardized_reach.first_year
