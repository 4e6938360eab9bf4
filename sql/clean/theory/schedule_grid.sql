-- The schedule at every order and age, and at the age after the last. A cell with no row is 0.
-- @engine duckdb
WITH extent AS (
    SELECT
        strata,
        min(age) AS first_age,
        max(age) AS last_age,
        max(birth_order) AS open_order
    FROM schedule_rows
    GROUP BY strata
)

SELECT
    extent.strata,
    extent.first_age,
    extent.last_age,
    extent.open_order,
    ages.age,
    orders.birth_order,
    coalesce(schedule_rows.intensity, 0) AS old_intensity,
    schedule_rows.age IS NOT NULL AND schedule_rows.intensity IS NULL AS is_missing
FROM extent
INNER JOIN range(0, 71) AS ages (age) ON ages.age BETWEEN extent.first_age AND extent.last_age + 1
INNER JOIN range(1, 31) AS orders (birth_order) ON extent.open_order >= orders.birth_order
LEFT JOIN schedule_rows
    ON
        extent.strata IS NOT DISTINCT FROM schedule_rows.strata
        AND ages.age = schedule_rows.age AND orders.birth_order = schedule_rows.birth_order
