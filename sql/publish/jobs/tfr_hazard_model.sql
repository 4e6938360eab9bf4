-- The hazard of each birth order, with linear splines in its clocks: coefficients and their 95% intervals.
--
-- A spline's coefficients are the slopes of the log hazard in its segments, per year.
-- @options episodes, controls, strata, baseline, hazard_model
-- @fixes fitted = $episodes, calendar_offset = 0, interaction = FALSE
-- @udf hazard_splines
-- @engine duckdb
-- @guards hazard_problems
-- @order birth_order, tfr__position
-- @only tfr__position when FALSE
WITH listed AS (
    SELECT
        strata,
        birth_order,
        fit['baseline'] AS baseline_levels,
        fit['log_likelihood'] AS log_likelihood,
        joined_notes(concat_ws('; ', fit['note'], input_note)) AS note,
        unnest(at_least_one(fit['terms'])) AS found
    FROM hazard_fits
)

SELECT
    strata,
    birth_order,
    found['position'] AS tfr__position,
    found['term'] AS term,
    found['level'] AS level,
    found['estimate'] AS estimate,
    found['se'] AS estimate_se,
    found['estimate'] - margin_of(found['se']) AS estimate_lower,
    found['estimate'] + margin_of(found['se']) AS estimate_upper,
    CASE WHEN found['position'] > 0 THEN exp(found['estimate']) END AS relative_risk,
    CASE WHEN found['position'] > 0 THEN lower_by_log(exp(found['estimate']), found['se']) END AS relative_risk_lower,
    CASE WHEN found['position'] > 0 THEN upper_by_log(exp(found['estimate']), found['se']) END AS relative_risk_upper,
    baseline_levels AS baseline,
    log_likelihood,
    note
FROM listed
