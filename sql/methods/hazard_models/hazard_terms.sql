-- The coefficients of each fit, and the relative risks that they stand for, with 95% intervals.
-- @engine duckdb
WITH listed AS (
    SELECT
        strata,
        birth_order,
        fit['baseline'] AS baseline_levels,
        fit['log_likelihood'] AS log_likelihood,
        remarks_on(fit, input_note) AS remarks,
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
    remarks
FROM listed
