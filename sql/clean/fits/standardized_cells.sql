-- The cells with exposure, summed into the periods and age groups of the fit.
-- @engine duckdb
SELECT
    fit_rows.strata,
    periods.first_year AS year,
    CASE WHEN $interaction THEN fit_rows.parity ELSE 0 END AS parity,
    ages.group_age AS age,
    ages.group_end - ages.group_age AS width,
    fit_rows.pattern,
    fit_rows.cluster_number,
    sum(fit_rows.births) AS births,
    sum(fit_rows.exposure) AS exposure,
    sum(fit_rows.squared_weights) AS squares
FROM fit_rows
INNER JOIN standardized_periods AS periods ON fit_rows.year = periods.year
INNER JOIN standardized_ages AS ages
    ON fit_rows.age = ages.age AND fit_rows.width IS NOT DISTINCT FROM ages.given_width
WHERE fit_rows.exposure > 0
GROUP BY ALL
