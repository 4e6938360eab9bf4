-- The births with one row an age and one column an order. Order 0 holds those of unknown order.
SELECT
    strata,
    year,
    part,
    age,
    age_width,
    bool_or(has_rates) AS has_rates,
    bool_or(has_exposure) AS has_exposure,
    bool_or(from_survey) AS from_survey,
    coalesce(sum(CASE WHEN birth_order IS NULL THEN amount END), 0) AS births_0,
    coalesce(sum(CASE WHEN counts_as(birth_order, $i) THEN amount END), 0) AS births_i,
    coalesce(sum(squares), 0) AS squares_all,
    coalesce(sum(CASE WHEN counts_as(birth_order, $i) THEN squares END), 0) AS squares_i,
    max(exposure) AS exposure,
    count(amount) < count(*) OR (bool_or(has_exposure) AND age IS NOT NULL AND count(exposure) = 0) AS is_missing,
    max(birth_order) AS highest_order,
    min(covers_from) AS covers_from,
    max(covers_to) AS covers_to,
    coalesce(max(problem), CASE
        WHEN NOT bool_or(has_rates OR has_exposure) OR year IS NULL OR age IS NULL THEN NULL
        -- Adding an order's bit twice is not the same as setting it twice.
        WHEN sum(order_bit(birth_order)) <> bit_or(order_bit(birth_order))
            THEN
                'rates, or births with exposure, repeat a year, age and order, and cannot be summed. '
                || 'Name the column that tells them apart in by, or give births and population as two tables.'
        WHEN NOT bool_or(has_exposure) THEN NULL
        WHEN min(exposure) < 0 THEN 'negative exposure. Correct it, or set it to NULL if it is missing.'
        WHEN max(exposure) - min(exposure) > 1e-9 * max(exposure)
            THEN
                'exposure differs between the orders of one age, but must be all women of that age. '
                || 'Name any strata in by, or give births and population, by parity if you like, as two tables.'
    END) AS problem
FROM birth_counts
GROUP BY strata, year, part, age, age_width
