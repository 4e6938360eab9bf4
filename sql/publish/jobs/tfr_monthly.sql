-- A TFR for each month from its births alone, with the pattern by age of the yearly births and women, and the same
-- adjusted for the seasons and for weekends. It reaches up to five years beyond the last births by age.
-- @options monthly, births_and_population, strata, ages
-- @fixes period = 'year', monthly = $totals, totals = FALSE, as_of = NULL
-- @guards input_guard, monthly_guard
-- @order year, month
SELECT
    strata,
    year,
    month,
    births_all AS births,
    tfr,
    adjusted_tfr AS tfr_seasonally_adjusted,
    notes(findings) AS note
FROM adjusted_months
