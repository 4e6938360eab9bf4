-- Births by year, age and order, from birth histories: the first table for tfr_indices.
--
-- Twins are two births, of successive orders. Every year and age with exposure has a row.
-- @options histories, strata, all_months, history_window
-- @fixes clusters = FALSE, women_as_clusters = FALSE, top_parity = 0, duration_width = CAST(NULL AS INTEGER)
-- @guards history_problem, split_problem
-- @order year, age, birth_order
SELECT
    strata,
    year,
    age,
    1 AS age_width,
    CAST(birth_order AS INTEGER) AS birth_order,
    weighted_births AS births,
    squared_weights,
    TRUE AS from_survey,
    input_note AS note
FROM history_orders
CROSS JOIN history_note
