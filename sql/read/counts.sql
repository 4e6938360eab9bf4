-- The caller's births as counts or rates, with their values as given.
SELECT
    strata,
    levels,
    year,
    part,
    age,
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
    coalesce(either_counts.problem, who_counts_problem.problem) AS problem
FROM either_counts
CROSS JOIN who_counts_problem
