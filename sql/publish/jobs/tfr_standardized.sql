-- The TFR and mean age standardized for parity, education or any other controls, beside the crude ones.
--
-- tfr_standardized is that of women at the baseline levels. tfr_rescaled has the mean of the crude TFR.
-- @options cells, controls, strata, baseline, standardized
-- @fixes fitted = $cells, calendar_offset = 0, interaction = FALSE, needs_parity = FALSE
-- @udf standardization
-- @engine duckdb
-- @guards standardized_guard
-- @order year
-- @only last_year when $pool_years > 1
-- noqa: disable=RF03
SELECT
    strata,
    year,
    last_year,
    births,
    exposure,
    tfr,
    tfr_standardized,
    tfr_standardized_se,
    tfr_standardized_lower,
    tfr_standardized_upper,
    tfr_rescaled,
    mean_age,
    mean_age_standardized,
    mean_age_smoothed,
    standardized_series.baseline,
    deviance,
    degrees_of_freedom,
    with_remarks(notes(findings), remarks) AS note
FROM standardized_series
