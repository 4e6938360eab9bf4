-- The women of a table that holds births and exposure together, summed over its further columns.
--
-- Rows with the same exposure are the same women, as for boys and girls, and then no sum is right.
-- @when $may_be_summed
-- @otherwise no_levels
WITH by_order AS (
    SELECT
        strata,
        year,
        part,
        age,
        whole_sum(exposure) AS exposure,
        min(exposure) AS lowest,
        count(DISTINCT exposure) < count(exposure) AS has_equals
    FROM known_counts
    WHERE has_exposure AND levels IS NOT NULL AND year IS NOT NULL AND age IS NOT NULL
    GROUP BY strata, year, part, age, birth_order
)

SELECT
    strata,
    year,
    part,
    age,
    max(exposure) AS exposure,
    CASE
        WHEN min(lowest) < 0 THEN finding('negative_exposure', place_of(strata, year, age, NULL))
        WHEN avg(CASE WHEN bool_or(has_equals) THEN 1 ELSE 0 END) OVER () > 0.5 THEN finding('repeated_rates')
        WHEN max(exposure) - min(exposure) > 1e-9 * max(exposure) THEN finding('exposure_differs')
    END AS error_finding
FROM by_order
GROUP BY strata, year, part, age
