-- The caller's population and census, with their values as given.
SELECT
    source,
    strata,
    levels,
    year,
    age,
    age_width,
    parity,
    sex,
    is_women,
    women,
    is_lived,
    error_finding
FROM placed_women
