-- The relative risk of a birth at each level of the controls in the standardized TFR, with 95% intervals.
-- @options cells, controls, strata, baseline, standardized, interaction
-- @fixes fitted = $cells, calendar_offset = 0, needs_parity = FALSE
-- @udf standardization
-- @engine duckdb
-- @guards standardized_guard, risk_guard
-- @order tfr__position
-- @only tfr__position when FALSE
SELECT
    strata,
    position AS tfr__position,
    control,
    level,
    is_baseline,
    births,
    exposure,
    relative_risk,
    relative_risk_lower,
    relative_risk_upper,
    log_risk,
    log_error AS log_risk_se,
    with_remarks(notes(findings), remarks) AS note
FROM standardized_levels
