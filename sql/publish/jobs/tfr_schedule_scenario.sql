-- Suzuki's scenarios for any schedule of intensities by age and order, through the exponential life table. Cohorts
-- younger than transition_age have the intensities times intensity_factor, and age_shift years later.
-- @engine duckdb
-- @udf exponential_at_risk
-- @options schedule, strata, scenario
-- @fixes childless = NULL
-- @guards scenario_guard
-- @order transition_age
SELECT
    strata,
    transition_age,
    tfr,
    patfr,
    notes(findings) AS note
FROM tabled_scenario
