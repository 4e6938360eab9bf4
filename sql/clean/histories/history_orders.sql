-- Births by year, age and order. Twins are of successive orders, and every year and age with exposure has a row.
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
)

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
