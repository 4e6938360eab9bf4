-- The fitted births by single age and order: Deming and Stephan's scaling, within each age group.
--
-- If one group cannot be fitted, no cell of its year counts as fitted: the rest would be used to guess its orders.
-- Yamaguchi and Beppu (2004), after eq. 24.
-- @engine duckdb
WITH ranked AS (
    SELECT
        *,
        dense_rank() OVER (PARTITION BY strata, year, group_age ORDER BY age) = 1 AS is_first_age,
        dense_rank() OVER (PARTITION BY strata, year, group_age ORDER BY birth_order) = 1 AS is_first_order
    FROM fill_grid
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
    min(CASE WHEN fitted IS NULL THEN group_age END) OVER its_year AS failed_group,
    bool_and(fitted IS NOT NULL) OVER its_year AS is_fitted
FROM fits
WINDOW its_year AS (PARTITION BY strata, year)
