-- Births, population and census in one table. A row of rates, or of births with exposure, is both births and women.
--
-- The population repeats for each part of the year.
SELECT
    strata,
    year,
    part,
    age,
    age_width,
    'births' AS source,
    (has_rates OR has_exposure) AND age IS NOT NULL AS is_women,
    is_registry,
    has_rates,
    has_exposure,
    from_survey,
    births_0,
    births_i,
    squares_all,
    squares_i,
    CASE WHEN has_rates THEN 1 WHEN has_exposure THEN exposure END AS exposure,
    CAST(NULL AS DOUBLE) AS women_0,
    CAST(NULL AS DOUBLE) AS women_i,
    is_missing,
    highest_order AS highest,
    0 AS looks_like_total,
    covers_from,
    covers_to,
    months,
    orders,
    -- Above 1 for copies, and -1 for other repeats. Rows with dates, or with and without an order, are neither.
    -- Counts of no month that equal those of all the months are their total, and so a copy.
    CASE
        WHEN months > 4096 AND NOT is_registry
            THEN CASE WHEN is_same_total(2 * monthless, births_0 + sum_orders(births_i)) THEN 2 ELSE -1 END
        WHEN first_rows < 2 OR covers_from IS NOT NULL OR (orders & 3) = 3 THEN 1
        WHEN are_firsts_equal THEN first_rows
        ELSE -1
    END AS times_given,
    problem
FROM births_by_age
UNION ALL
SELECT
    women_by_age.strata,
    women_by_age.year,
    numbers.n AS part,
    women_by_age.age,
    women_by_age.age_width,
    women_by_age.source,
    women_by_age.source = 'population' AND women_by_age.age IS NOT NULL AS is_women,
    FALSE AS is_registry,
    FALSE AS has_rates,
    FALSE AS has_exposure,
    FALSE AS from_survey,
    0 AS births_0,
    0 AS births_i,
    0 AS squares_all,
    0 AS squares_i,
    women_by_age.exposure,
    women_by_age.women_0,
    women_by_age.women_i,
    women_by_age.is_missing,
    women_by_age.highest_parity AS highest,
    women_by_age.looks_like_total,
    CAST(NULL AS DATE) AS covers_from,
    CAST(NULL AS DATE) AS covers_to,
    CAST(NULL AS INTEGER) AS months,
    0 AS orders,
    1 AS times_given,
    women_by_age.problem
FROM women_by_age
CROSS JOIN numbers
WHERE numbers.n BETWEEN 1 AND parts_a_year()
