-- Each age and order of the years to fit, with its two totals and the births that it starts from.
--
-- Births of unknown order start from those of all orders, and births of unknown age from 1.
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
)

SELECT
    ages.strata,
    ages.year,
    ages.group_age,
    ages.age,
    ages.age_width,
    ages.amount,
    ages.squares,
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
