-- Men's fertility needs no mother's age. Births that have none at all are tested as if all were at one age.
-- @when $of_men
-- @otherwise either_counts
SELECT
    strata,
    levels,
    year,
    part,
    CASE WHEN count(age) OVER () = 0 THEN 30 ELSE age END AS age,
    age_width,
    birth_order,
    is_registry,
    has_rates,
    has_exposure,
    from_survey,
    amount,
    least_amount,
    squares,
    exposure,
    covers_from,
    covers_to,
    months,
    row_count,
    error_finding
FROM either_counts
