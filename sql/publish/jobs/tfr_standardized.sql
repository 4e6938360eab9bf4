-- The TFR and mean age standardized for parity, education or any other controls, beside the crude ones.
--
-- tfr_standardized is that of women at the baseline levels. tfr_rescaled has the mean of the crude TFR.
-- @options cells, controls, strata, baseline, standardized
-- @fixes fitted = $cells, calendar_offset = 0, interaction = FALSE, needs_parity = FALSE
-- @udf standardization
-- @engine duckdb
-- @guards standardized_problems
-- @order year
-- @only last_year when $pool_years > 1
SELECT
    strata,
    year,
    last_year,
    total_births AS births,
    total_exposure AS exposure,
    tfr,
    tfr_standardized,
    tfr_standardized * log_error AS tfr_standardized_se,
    lower_by_log(tfr_standardized, log_error) AS tfr_standardized_lower,
    upper_by_log(tfr_standardized, log_error) AS tfr_standardized_upper,
    tfr_standardized * ratio(
        sum(CASE WHEN tfr_standardized IS NOT NULL THEN tfr END) OVER series, sum(tfr_standardized) OVER series
    ) AS tfr_rescaled,
    mean_age,
    mean_age_standardized,
    CASE
        WHEN count(mean_age_standardized) OVER five_terms = 5 THEN avg(mean_age_standardized) OVER five_terms
    END AS mean_age_smoothed,
    baseline_levels AS baseline,
    deviance,
    degrees_of_freedom,
    note
FROM standardized_totals
WINDOW
    series AS (PARTITION BY strata),
    five_terms AS (PARTITION BY strata ORDER BY place RANGE BETWEEN 2 PRECEDING AND 2 FOLLOWING)
