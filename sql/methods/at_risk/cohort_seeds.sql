-- For each cell, the share with an i-th birth, if a cohort had to be taken up here.
--
-- It is counted at mid-age where there is a census. Before the age, it is 0 at the first age and up to age 15,
-- and otherwise unknown or, with a stationary history, the sum of the period's own rates at younger ages.
WITH rated AS (
    SELECT
        cells.stratum,
        cells.year,
        cells.part,
        cells.pool,
        cells.duration,
        cells.age,
        cells.age_width,
        cells.open_order,
        cells.is_first_age,
        cells.has_single_ages,
        cells.gap,
        cells.exposure,
        cells.gap IS NULL AND cells.orders_known AS has_rate,
        incidence(cells.births_i) AS incidence_i,
        counted_shares.counted_i,
        -- A group such as "under 15" in single-age data leads into the age above it.
        CASE WHEN cells.age < 15 THEN cells.age + cells.age_width - 1 ELSE cells.age END AS cohort_age
    FROM clean_cells AS cells
    LEFT JOIN counted_shares
        ON
            cells.stratum = counted_shares.stratum AND cells.year = counted_shares.year
            AND cells.age = counted_shares.age
),

sourced AS (
    SELECT
        *,
        CASE
            WHEN NOT has_single_ages THEN NULL
            WHEN counted_1 IS NOT NULL THEN 'counted'
            WHEN is_first_age AND age <= greatest($min_age, 15) OR cohort_age <= 15 THEN 'young'
            WHEN $history = 'stationary' AND sum_younger(CASE WHEN has_rate THEN 0 ELSE 1 END) = 0 THEN 'assumed'
        END AS origin,
        CASE WHEN $history = 'stationary' THEN sum_younger(incidence_i) END AS assumed_i
    FROM rated
)

SELECT
    *,
    CASE origin WHEN 'counted' THEN counted_i WHEN 'young' THEN 0 WHEN 'assumed' THEN assumed_i END AS known_i
FROM sourced
