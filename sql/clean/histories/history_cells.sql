-- The runs, with a row for each of their triangles, summed by year and age.
WITH triangles AS (
    SELECT
        *,
        unnest(generate_series(
            first_triangle, CASE WHEN women_present > 0 THEN last_triangle ELSE first_triangle END
        )) AS triangle
    FROM history_runs
),

placed AS (
    SELECT
        *,
        CAST(coalesce(window_year, triangle - triangle_age(triangle, cohort)) AS INTEGER) AS year,
        CAST(triangle_age(triangle, cohort) AS INTEGER) AS age,
        CASE WHEN triangle = first_triangle THEN 1 ELSE 0 END AS is_first
    FROM triangles
    CROSS JOIN history_window
)

SELECT
    strata,
    is_total,
    year,
    age,
    parity,
    duration,
    design_stratum,
    psu,
    sum(is_first * unweighted_births) AS unweighted_births,
    sum(is_first * weighted_births) AS weighted_births,
    sum(triangle_months(triangle, cohort, weight_present, weighted_before) - is_first * weighted_passed)
    / 12 AS exposure,
    sum(is_first * squared_weights) AS squared_weights
FROM placed
-- Weights that cancel leave a rounding error, so the unweighted months decide which cells exist.
WHERE triangle_months(triangle, cohort, women_present, months_before) > is_first * months_passed
GROUP BY strata, is_total, year, age, parity, duration, design_stratum, psu
