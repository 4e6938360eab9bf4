-- The births as counts or rates. A registry is counted here; the planner drops the branch that does not apply.
--
-- A NULL amount is missing, and makes its count NULL.
-- The problem is a key, as Spark sorts all rows to aggregate a text.
-- noqa: disable=AM06
SELECT
    strata,
    child_levels(levels) AS levels,
    year,
    part,
    age,
    age_width,
    birth_order,
    TRUE AS is_registry,
    FALSE AS has_rates,
    FALSE AS has_exposure,
    bool_or(from_survey) AS from_survey,
    whole_sum(amount) AS amount,
    min(amount) AS least_amount,
    sum(amount * amount) AS squares,
    CAST(NULL AS DOUBLE) AS exposure,
    min(covers_from) AS covers_from,
    max(covers_to) AS covers_to,
    bit_or(months_between(covers_from, covers_to)) AS months,
    count(*) AS row_count,
    problem
FROM birth_rows
WHERE NOT has_counts AND NOT has_rates
GROUP BY strata, 2, year, part, age, age_width, birth_order, problem
UNION ALL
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
    problem
FROM birth_rows
WHERE has_counts OR has_rates
