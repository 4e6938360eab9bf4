-- The old intensity m(x) and the new one c m(x - h), at every order and age, and at the age after the last.
--
-- Suzuki, section 2. Intensities are constant within an age, so a shift by part of a year mixes two ages.
-- What is shifted past the last age is lost. A cell with no row is 0.
-- @engine duckdb
WITH extent AS (
    SELECT
        strata,
        min(age) AS first_age,
        max(age) AS last_age,
        max(birth_order) AS open_order
    FROM schedule_rows
    GROUP BY strata
),

grid AS (
    SELECT
        extent.*,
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
)

SELECT
    *,
    CASE
        WHEN age > last_age THEN 0
        ELSE $intensity_factor * (
            (1 - $age_shift % 1) * lag(old_intensity, CAST(floor($age_shift) AS INTEGER), 0) OVER by_age
            + $age_shift % 1 * lag(old_intensity, CAST(floor($age_shift) AS INTEGER) + 1, 0) OVER by_age
        )
    END AS new_intensity
FROM grid
WINDOW by_age AS (PARTITION BY strata, birth_order ORDER BY age)
