-- The youngest and the oldest age with exposure in each stratum and period, before the ages are grouped,
-- and the ages in use.
-- @engine duckdb
SELECT
    fit_given.strata AS reached_strata,
    periods.first_year,
    min(fit_given.age) AS youngest,
    max(ages.age_end) - 1 AS oldest,
    (SELECT min(lowest) FROM standardized_ages) AS lowest,
    (SELECT max(highest_end) FROM standardized_ages) AS highest_end
FROM fit_given
INNER JOIN standardized_periods AS periods ON fit_given.year = periods.year
INNER JOIN standardized_ages AS ages
    ON fit_given.age = ages.age AND fit_given.width IS NOT DISTINCT FROM ages.given_width
WHERE fit_given.exposure > 0
GROUP BY fit_given.strata, periods.first_year
