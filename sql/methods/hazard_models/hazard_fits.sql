-- Hoem and Mureşan, section 4. A row for each stratum and birth order, with its fit of
--     first births   ln h = y(age) + z(year) + controls
--     later births   ln h = y(duration) + z(year) + z(age at the last birth) + controls
-- where each y and z is a linear spline.
-- @engine duckdb
-- @materialize
WITH packed AS (
    SELECT
        strata,
        parity + 1 AS birth_order,
        {
            'born': list(born),
            'last_birth': list(coalesce(last_birth, born)),
            'first_month': list(first_month),
            'last_month': list(last_month),
            'pattern': list(pattern),
            'cluster': list(cluster_number),
            'weight': list(all_weight),
            'births': list(weighted_births),
            'squared_weights': list(squares)
        } AS columns_of_episodes
    FROM hazard_episodes
    GROUP BY strata, parity
),

of_years AS (
    SELECT spline_of('year', $year_knots, usual_year) AS year_spline
    FROM hazard_guard
),

specified AS (
    SELECT
        *,
        CASE
            WHEN birth_order = 1 THEN [spline_of('age', $age_knots, 25), year_spline]
            ELSE [
                spline_of('duration', $duration_knots, 3),
                year_spline,
                spline_of('last_birth_age', $last_birth_age_knots, 25)
            ]
        END AS splines
    FROM packed
    CROSS JOIN of_years
)

SELECT
    strata,
    birth_order,
    input_note,
    CASE
        WHEN
            error_finding IS NULL
            THEN tfr__hazard_splines(columns_of_episodes, design, splines, CAST($step_months AS INTEGER))
    END AS fit
FROM specified
CROSS JOIN fit_design
CROSS JOIN hazard_guard
