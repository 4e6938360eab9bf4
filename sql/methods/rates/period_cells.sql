-- The cells of several years, summed into the period that is reported.
-- @when $pool_years > 1
-- @otherwise cells
SELECT
    stratum,
    pool AS year,
    part,
    age,
    max(age_width) AS age_width,
    max(open_order) AS open_order,
    bool_and(has_rate) AND min(age_width) = max(age_width) AS has_rate,
    bool_and(is_whole) AS is_whole,
    bool_and(has_single_ages) AS has_single_ages,
    bool_and(is_poisson) AS is_poisson,
    bool_or(is_noted) AS is_noted,
    sum(exposure) AS exposure,
    whole_sum(births_all) AS births_all,
    whole_sum(births_i) AS births_i,
    sum(squares_all) AS squares_all,
    sum(squares_i) AS squares_i
FROM cells
GROUP BY stratum, pool, part, age
