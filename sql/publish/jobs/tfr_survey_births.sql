-- Births by year, age and order, from birth histories: the first table for tfr_indices.
--
-- Twins are two births, of successive orders. Every year and age with exposure has a row.
-- @options histories, strata, all_months, history_window
-- @fixes clusters = FALSE, women_as_clusters = FALSE, top_parity = 0, duration_width = CAST(NULL AS INTEGER)
-- @guards history_guard, split_problems
-- @order year, age, birth_order
WITH each_child AS (
    SELECT
        strata,
        coalesce(window_year, (end_month - 1) // 12) AS year,
        (end_month - 1 - born) // 12 AS age,
        unnest(generate_series(parity + 1, parity + children)) AS birth_order,
        weight
    FROM history_episodes
    CROSS JOIN history_window_year
    WHERE children > 0
),

padded AS (
    SELECT
        strata,
        year,
        age,
        birth_order,
        weight
    FROM each_child
    UNION ALL
    SELECT
        strata,
        year,
        age,
        1 AS birth_order,
        0 AS weight
    FROM history_cells
),

counts AS (
    SELECT
        strata,
        year,
        age,
        birth_order,
        sum(weight) AS weighted_births,
        sum(weight * weight) AS squared_weights
    FROM padded
    WHERE age BETWEEN $min_age AND $max_age
    GROUP BY strata, year, age, birth_order
)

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
FROM counts
CROSS JOIN history_note
