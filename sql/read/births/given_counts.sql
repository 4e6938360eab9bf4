-- The births where they come as counts or rates. A NULL amount is missing.
-- @inline
SELECT
    strata,
    CASE WHEN has_counts THEN levels END AS levels,
    year,
    part,
    age,
    age_width,
    birth_order,
    FALSE AS is_registry,
    has_rates,
    has_exposure AND NOT has_rates AND NOT has_population() AS has_exposure,
    from_survey,
    amount,
    amount AS least_amount,
    coalesce(squared_weights, amount) AS squares,
    exposure,
    covers_from,
    covers_to,
    months_between(covers_from, covers_to) AS months,
    1 AS row_count,
    error_finding
FROM birth_amounts
-- The planner can answer the first test from the columns alone.
WHERE may_be_table AND (has_counts OR has_rates)
