-- Suzuki's closed forms for the TFR and PATFR (his PAP) while a change in the intensity of births passes through the
-- ages. Cohorts younger than transition_age have the intensities times intensity_factor, and age_shift years later.
-- @engine duckdb
-- @options first_birth_schedule, strata, scenario, scenario_model
-- @guards scenario_guard, model_guard
-- @order transition_age
SELECT
    strata,
    transition_age,
    tfr,
    patfr,
    notes(findings) AS note
FROM closed_scenario
