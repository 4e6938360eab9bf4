-- The fitted splines of tfr_hazard_model, as hazards and as relative risks, with 95% intervals.
--
-- Along one spline, the other clocks and the controls stay at the baseline. Hazards are per woman-year.
-- @options episodes, controls, strata, baseline, hazard_model
-- @fixes fitted = $episodes, calendar_offset = 0, interaction = FALSE
-- @udf hazard_splines
-- @engine duckdb
-- @guards hazard_guard
-- @order birth_order, spline, position
-- noqa: disable=RF03
SELECT
    strata,
    birth_order,
    spline,
    position,
    hazard,
    hazard_lower,
    hazard_upper,
    relative_risk,
    relative_risk_lower,
    relative_risk_upper,
    hazard_points.baseline,
    remarks AS note
FROM hazard_points
