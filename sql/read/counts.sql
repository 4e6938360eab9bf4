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
    coalesce(either_counts.error_finding, who_counts_guard.error_finding, registration_guard.error_finding)
        AS error_finding
FROM aged_counts AS either_counts
CROSS JOIN who_counts_guard
CROSS JOIN registration_guard
