-- All that the methods see: births and woman-years for every stratum, period and age.
-- @inline
SELECT
    stratum,
    year,
    part,
    age,
    age_width,
    position,
    pool,
    duration,
    open_order,
    period_has_rates AND null_finding IS NULL AS has_rate,
    is_covered AND is_whole_pool AS is_whole,
    has_single_ages,
    NOT from_survey AS is_poisson,
    is_noted,
    exposure,
    CASE WHEN NOT from_survey THEN exposure / duration / age_width END AS cohort_size,
    births_all,
    births_i,
    squares_all,
    squares_i,
    counted_i
FROM spread_cells
