-- The fitted births by single age and order: Deming and Stephan's scaling, within each age group.
--
-- Births of unknown order start from those of all orders, and births of unknown age from 1. If one group cannot be
-- fitted, no cell of its year counts as fitted: the rest would be used to guess that group's orders.
-- @engine duckdb
WITH starts AS (
    SELECT
        ages.strata,
        ages.year,
        ages.age,
        full_year.folded_order AS birth_order,
        sum(full_year.amount) AS amount
    FROM fill_ages AS ages
    INNER JOIN fill_cells AS full_year
        ON
            ages.strata IS NOT DISTINCT FROM full_year.strata AND ages.start_year = full_year.year
            AND full_year.age BETWEEN ages.age AND ages.age + coalesce(ages.age_width, 1) - 1
    WHERE full_year.source = 'births'
    GROUP BY ages.strata, ages.year, ages.age, full_year.folded_order
),

age_starts AS (
    SELECT
        strata,
        year,
        age,
        sum(amount) AS amount
    FROM starts
    GROUP BY ALL
),

grid AS (
    SELECT
        ages.*,
        orders.birth_order,
        coalesce(orders.amount, 0) AS order_amount,
        CASE
            WHEN ages.age IS NULL THEN 1
            WHEN orders.birth_order IS NULL THEN age_starts.amount
            ELSE starts.amount
        END AS start_amount
    FROM fill_ages AS ages
    LEFT JOIN fill_orders AS orders
        ON
            ages.strata IS NOT DISTINCT FROM orders.strata AND ages.year = orders.year
            AND ages.group_age IS NOT DISTINCT FROM orders.group_age
    LEFT JOIN starts
        ON
            ages.strata IS NOT DISTINCT FROM starts.strata AND ages.year = starts.year AND ages.age = starts.age
            AND orders.birth_order = starts.birth_order
    LEFT JOIN age_starts
        ON
            ages.strata IS NOT DISTINCT FROM age_starts.strata AND ages.year = age_starts.year
            AND ages.age = age_starts.age
),

ranked AS (
    SELECT
        *,
        dense_rank() OVER (PARTITION BY strata, year, group_age ORDER BY age) = 1 AS is_first_age,
        dense_rank() OVER (PARTITION BY strata, year, group_age ORDER BY birth_order) = 1 AS is_first_order
    FROM grid
),

fits AS (
    SELECT
        strata,
        year,
        group_age,
        unnest(list(age ORDER BY age, birth_order)) AS age,
        unnest(list(age_width ORDER BY age, birth_order)) AS age_width,
        unnest(list(birth_order ORDER BY age, birth_order)) AS birth_order,
        unnest(list(ratio(squares, amount) ORDER BY age, birth_order)) AS mean_weight,
        unnest(tfr__deming_stephan(
            list(coalesce(nullif(start_amount, 0), $replace_zeros, 0) ORDER BY age, birth_order),
            list(amount ORDER BY age) FILTER (WHERE is_first_order),
            list(order_amount ORDER BY birth_order) FILTER (WHERE is_first_age)
        )) AS fitted
    FROM ranked
    GROUP BY strata, year, group_age
)

SELECT
    strata,
    year,
    age,
    age_width,
    birth_order,
    fitted,
    coalesce(fitted * mean_weight, 0) AS squares,
    min(CASE WHEN fitted IS NULL THEN group_age END) OVER whole_year AS failed_group,
    bool_and(fitted IS NOT NULL) OVER whole_year AS is_fitted
FROM fits
WINDOW whole_year AS (PARTITION BY strata, year)
