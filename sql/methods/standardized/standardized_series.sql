-- The standardized TFR with its 95% interval, rescaled to the mean of the crude one, and its smoothed mean age.
-- @engine duckdb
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
    findings,
    remarks
FROM standardized_totals
WINDOW
    series AS (PARTITION BY strata),
    five_terms AS (PARTITION BY strata ORDER BY place RANGE BETWEEN 2 PRECEDING AND 2 FOLLOWING)
