-- The hazard of each birth order, with linear splines in its clocks: coefficients and their 95% intervals.
--
-- A spline's coefficients are the slopes of the log hazard in its segments, per year.
-- @options episodes, controls, strata, baseline, hazard_model
-- @fixes fitted = $episodes, calendar_offset = 0, interaction = FALSE
-- @udf hazard_splines
-- @engine duckdb
-- @guards hazard_guard
-- @order birth_order, tfr__position
-- @only tfr__position when FALSE
-- noqa: disable=RF03
SELECT
    strata,
    birth_order,
    tfr__position,
    term,
    level,
    estimate,
    estimate_se,
    estimate_lower,
    estimate_upper,
    relative_risk,
    relative_risk_lower,
    relative_risk_upper,
    hazard_terms.baseline,
    log_likelihood,
    remarks AS note
FROM hazard_terms
