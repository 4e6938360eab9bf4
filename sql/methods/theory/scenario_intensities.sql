-- The old intensity m(x) and the new one c m(x - h), at every order and age, and at the age after the last.
--
-- Suzuki, section 2. Intensities are constant within an age, so a shift by part of a year mixes two ages.
-- What is shifted past the last age is lost.
-- @engine duckdb
SELECT
    *,
    CASE
        WHEN age > last_age THEN 0
        ELSE $intensity_factor * (
            (1 - $age_shift % 1) * lag(old_intensity, CAST(floor($age_shift) AS INTEGER), 0) OVER by_age
            + $age_shift % 1 * lag(old_intensity, CAST(floor($age_shift) AS INTEGER) + 1, 0) OVER by_age
        )
    END AS new_intensity
FROM schedule_grid
WINDOW by_age AS (PARTITION BY strata, birth_order ORDER BY age)
