-- The runs, cut at each New Year and birthday and at each step of the time since the last birth, and summed.
WITH triangles AS (
    SELECT
        *,
        unnest(generate_series(triangle_of(first_month, born), triangle_of(end_month - 1, born))) AS triangle
    FROM history_runs
),

by_age AS (
    SELECT
        *,
        triangle_age(triangle, born) AS age,
        greatest(first_month, triangle_start(triangle, born)) AS piece_start,
        least(end_month, triangle_start(triangle + 1, born)) AS piece_end
    FROM triangles
),

by_duration AS (
    SELECT
        *,
        unnest(generate_series(
            coalesce((piece_start - last_birth) // greatest($duration_width, 1), 0),
            coalesce((piece_end - 1 - last_birth) // greatest($duration_width, 1), 0)
        )) AS duration_step
    FROM by_age
    WHERE piece_start < piece_end
),

pieces AS (
    SELECT
        strata,
        design_stratum,
        psu,
        parity,
        weight,
        unweighted_births,
        weighted_births,
        squared_weights,
        end_month,
        CAST(coalesce(window_year, triangle - age) AS INTEGER) AS year,
        CAST(age AS INTEGER) AS age,
        CASE WHEN last_birth IS NOT NULL THEN CAST(duration_step * $duration_width AS INTEGER) END AS duration,
        greatest(piece_start, coalesce(last_birth + duration_step * $duration_width, piece_start)) AS piece_start,
        least(piece_end, coalesce(last_birth + (duration_step + 1) * $duration_width, piece_end)) AS piece_end
    FROM by_duration
    CROSS JOIN history_window_year
)

SELECT
    strata,
    year,
    age,
    parity,
    duration,
    design_stratum,
    psu,
    sum(CASE WHEN piece_end = end_month THEN unweighted_births ELSE 0 END) AS unweighted_births,
    sum(CASE WHEN piece_end = end_month THEN weighted_births ELSE 0 END) AS weighted_births,
    sum(weight * (piece_end - piece_start)) / 12 AS exposure,
    sum(CASE WHEN piece_end = end_month THEN squared_weights ELSE 0 END) AS squared_weights
FROM pieces
GROUP BY strata, year, age, parity, duration, design_stratum, psu
