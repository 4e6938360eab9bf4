-- The births with one row an age and one column an order. Order 0 holds those of unknown order.
WITH marked AS (
    SELECT
        *,
        CASE WHEN coalesce(birth_order, 1) = 1 AND NOT has_levels AND NOT has_rates THEN amount END AS first_amount
    FROM known_counts
)

SELECT
    strata,
    year,
    part,
    age,
    age_width,
    bool_or(is_registry) AS is_registry,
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
    bit_or(months) AS months,
    bit_or(order_bit(birth_order)) AS orders,
    -- The first order stands for all in showing copies. Where there are further columns, birth_levels shows them.
    CASE WHEN max(first_amount) >= 3 THEN count(first_amount) ELSE 1 END AS first_rows,
    min(first_amount) = max(first_amount) AS are_firsts_equal,
    min(covers_from) AS covers_from,
    max(covers_to) AS covers_to,
    coalesce(max(problem), CASE
        WHEN NOT bool_or(has_rates OR has_exposure) OR year IS NULL OR age IS NULL THEN NULL
        -- Adding an order's bit twice is not the same as setting it twice.
        WHEN sum(order_bit(birth_order)) <> bit_or(order_bit(birth_order)) THEN finding('repeated_rates')
        WHEN NOT bool_or(has_exposure) THEN NULL
        WHEN min(exposure) < 0 THEN finding('negative_exposure', place_of(strata, year, age, NULL))
        WHEN max(exposure) - min(exposure) > 1e-9 * max(exposure) THEN finding('exposure_differs')
    END) AS problem
FROM marked
GROUP BY strata, year, part, age, age_width
