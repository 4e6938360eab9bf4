-- The fitted splines of tfr_hazard_model, as hazards and as relative risks, with 95% intervals.
--
-- Along one spline, the other clocks and the controls stay at the baseline. Hazards are per woman-year.
-- @options episodes, controls, strata, baseline, hazard_model
-- @fixes fitted = $episodes, calendar_offset = 0, interaction = FALSE
-- @udf hazard_splines
-- @engine duckdb
-- @guards hazard_problems
-- @order birth_order, spline, position
WITH listed AS (
    SELECT
        strata,
        birth_order,
        fit['baseline'] AS baseline_levels,
        fit['intercept'] AS intercept,
        joined_notes(concat_ws('; ', fit['note'], input_note)) AS note,
        unnest(at_least_one(fit['points'])) AS found
    FROM hazard_fits
)

SELECT
    strata,
    birth_order,
    found['spline'] AS spline,
    found['position'] AS position,
    exp(intercept + found['log_risk']) AS hazard,
    lower_by_log(exp(intercept + found['log_risk']), found['hazard_se']) AS hazard_lower,
    upper_by_log(exp(intercept + found['log_risk']), found['hazard_se']) AS hazard_upper,
    exp(found['log_risk']) AS relative_risk,
    lower_by_log(exp(found['log_risk']), found['risk_se']) AS relative_risk_lower,
    upper_by_log(exp(found['log_risk']), found['risk_se']) AS relative_risk_upper,
    baseline_levels AS baseline,
    note
FROM listed
