-- The caller's births as counts or rates, with their values as given.
--
-- Which of the two applies follows from the table's column types, so the planner drops the other.
-- @engine duckdb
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
    problem
FROM (
    SELECT * FROM checked_counts
    UNION ALL BY NAME
    SELECT * FROM plain_registry
) AS either
