-- The births as counts or rates, with NULL for an unknown year, age or order.
--
-- A registry that is not yet counted is counted here; the planner drops the branch that does not apply.
-- A NULL amount is missing, and makes its count NULL.
WITH counted AS (
    SELECT
        strata,
        year,
        part,
        age,
        age_width,
        birth_order,
        TRUE AS is_registry,
        FALSE AS has_rates,
        FALSE AS has_exposure,
        bool_or(from_survey) AS from_survey,
        CASE WHEN count(amount) = count(*) THEN sum(amount) END AS amount,
        min(amount) AS least_amount,
        sum(amount * amount) AS squares,
        CAST(NULL AS DOUBLE) AS exposure,
        min(covers_from) AS covers_from,
        max(covers_to) AS covers_to,
        count(*) AS row_count,
        max(problem) AS problem
    FROM birth_rows
    WHERE NOT has_counts AND NOT has_rates
    GROUP BY strata, year, part, age, age_width, birth_order
    UNION ALL
    SELECT
        strata,
        year,
        part,
        age,
        age_width,
        birth_order,
        registry_rows IS NOT NULL AS is_registry,
        has_rates,
        has_exposure AND NOT has_rates AND NOT has_population() AS has_exposure,
        from_survey,
        amount,
        amount AS least_amount,
        coalesce(squared_weights, amount) AS squares,
        exposure,
        covers_from,
        covers_to,
        coalesce(registry_rows, 1) AS row_count,
        problem
    FROM birth_rows
    WHERE has_counts OR has_rates
)

SELECT
    strata,
    CASE WHEN part BETWEEN 1 AND parts_a_year() THEN known_year(year) END AS year,
    CASE WHEN part BETWEEN 1 AND parts_a_year() THEN part ELSE 1 END AS part,
    known_age(age, age_width) AS age,
    age_width,
    known_order(birth_order) AS birth_order,
    has_rates,
    has_exposure,
    from_survey,
    amount,
    squares,
    exposure,
    covers_from,
    covers_to,
    -- For tfr_check, which reports values as they were given.
    is_registry,
    row_count,
    year AS given_year,
    age AS given_age,
    birth_order AS given_order,
    coalesce(problem, CASE
        WHEN least_amount < 0
            THEN 'negative births, rates or weights. Correct them, or set them to NULL if they are missing.'
        WHEN amount > 1e300 THEN 'infinite births, rates or weights. Set them to NULL if they are missing.'
        WHEN has_rates AND amount > 1
            THEN 'a rate is above 1, so the rates are probably per 1,000. Divide them, or give --rates-per 1000.'
        WHEN birth_order < 1
            THEN 'birth_order is 0 or less, so it is probably parity, the births before this one. Add 1 to it.'
        WHEN age_width < 1 THEN 'age_width is under 1. Give the years of age in each group, such as 1 or 5.'
    END) AS problem
FROM counted
