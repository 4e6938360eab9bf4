-- The caller's schedule, or else a bell-shaped one for first births that leaves the chosen share childless.
-- @engine duckdb
WITH bell AS (
    SELECT
        ages.age,
        power(ages.age + 0.5 - 15, 2) * power(50 - ages.age - 0.5, 3) AS height
    FROM range(15, 50) AS ages (age)
    WHERE $schedule IS NULL
)

SELECT
    strata,
    age,
    birth_order,
    intensity
FROM schedule_given
UNION ALL
SELECT
    NULL AS strata,
    CAST(age AS INTEGER) AS age,
    1 AS birth_order,
    -ln(greatest(coalesce($childless, 0.1), 1e-300)) * height / sum(height) OVER () AS intensity
FROM bell
