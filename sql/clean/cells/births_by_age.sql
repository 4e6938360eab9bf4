-- The births with one row an age and one column an order. Order 0 holds those of unknown order.
--
-- The last three keys are the same for the whole table, and cost less as keys than as aggregates.
SELECT
    strata,
    year,
    part,
    age,
    age_width,
    is_registry,
    has_rates,
    has_exposure,
    bool_or(from_survey) AS from_survey,
    coalesce(sum(CASE WHEN birth_order IS NULL THEN amount END), 0) AS births_0,
    coalesce(sum(CASE WHEN counts_as(birth_order, $i) THEN amount END), 0) AS births_i,
    coalesce(sum(squares), 0) AS squares_all,
    coalesce(sum(CASE WHEN counts_as(birth_order, $i) THEN squares END), 0) AS squares_i,
    max(exposure) AS exposure,
    bool_or(amount IS NULL) OR (has_exposure AND age IS NOT NULL AND max(exposure) IS NULL) AS is_missing,
    max(birth_order) AS highest_order,
    bit_or(months) AS months,
    bit_or(order_bit(birth_order)) AS orders,
    NOT is_registry AND repeats_an_order(birth_order) AS has_repeats,
    min(covers_from) AS covers_from,
    max(covers_to) AS covers_to,
    coalesce(max(error_finding), CASE
        WHEN NOT (has_rates OR has_exposure) OR year IS NULL OR age IS NULL THEN NULL
        WHEN has_exposure AND count(levels) > 0 THEN NULL
        WHEN repeats_an_order(birth_order) THEN finding('repeated_rates')
        WHEN NOT has_exposure THEN NULL
        WHEN min(exposure) < 0 THEN finding('negative_exposure', place_of(strata, year, age, NULL))
        WHEN max(exposure) - min(exposure) > 1e-9 * max(exposure) THEN finding('exposure_differs')
    END) AS error_finding
FROM known_counts
GROUP BY strata, year, part, age, age_width, is_registry, has_rates, has_exposure
