-- The fitted splines as hazards and as relative risks, with 95% intervals.
-- @engine duckdb
WITH listed AS (
    SELECT
        strata,
        birth_order,
        fit['baseline'] AS baseline_levels,
        fit['intercept'] AS intercept,
        remarks_on(fit, input_note) AS remarks,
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
    remarks
FROM listed
