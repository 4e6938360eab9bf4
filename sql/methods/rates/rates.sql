-- The incidence rate f of each age and order: births over all women. Order 0 is all orders together.
WITH by_order AS (
    SELECT
        pooled.stratum,
        pooled.year,
        pooled.part,
        pooled.age,
        pooled.age_width,
        numbers.n AS birth_order,
        pooled.has_rate,
        pooled.exposure,
        CASE WHEN numbers.n = 0 THEN pooled.births_all ELSE at_order(numbers.n, pooled.births_i) END AS cell_births
    FROM period_cells AS pooled
    CROSS JOIN numbers
    WHERE numbers.n <= pooled.open_order AND pooled.age IS NOT NULL
)

SELECT
    stratum,
    year,
    part,
    age,
    age_width,
    birth_order,
    cell_births,
    exposure,
    cell_rate(cell_births, exposure, has_rate) AS rate
FROM by_order
