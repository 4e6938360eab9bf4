-- a(x,t), with the counts behind it and the standard error of its logarithm.
-- @engine duckdb
WITH listed AS (
    SELECT
        strata,
        fit['baseline'] AS baseline_levels,
        fit['deviance'] AS deviance,
        fit['degrees_of_freedom'] AS degrees_of_freedom,
        joined_notes(concat_ws('; ', fit['note'], input_note)) AS fit_note,
        unnest(fit['rates']) AS found
    FROM standardized_fits
)

SELECT
    strata,
    baseline_levels,
    deviance,
    degrees_of_freedom,
    fit_note,
    year,
    last_year,
    place,
    found['rate_key'] // 100 AS total_key,
    found['rate_key'] // 100 % 100 AS parity,
    found['rate_key'] % 100 AS age,
    found['width'] AS width,
    found['births'] AS births,
    found['exposure'] AS exposure,
    found['estimate'] AS estimate,
    found['se'] AS log_error
FROM listed
INNER JOIN standardized_periods ON found['rate_key'] // 10000 = year
