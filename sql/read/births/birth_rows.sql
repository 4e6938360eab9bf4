-- Each row of the births in its year, part of the year and age.
-- @inline
SELECT
    strata,
    levels,
    has_counts,
    has_rates,
    has_exposure,
    from_survey,
    year_of_birth(birth_date, year) AS year,
    part_of_year(birth_date, quarter, month) AS part,
    age_of_mother(birth_date, mother_birth_date, age) AS age,
    age_width,
    birth_order,
    amount,
    squared_weights,
    exposure,
    coalesce(birth_date, covers_from, day_in(year, coalesce(month, 3 * quarter - 2), 1)) AS covers_from,
    coalesce(birth_date, covers_to, day_in(year, coalesce(month, 3 * quarter), 28)) AS covers_to,
    problem
FROM births_typed
