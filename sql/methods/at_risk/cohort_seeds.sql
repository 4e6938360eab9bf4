-- For each cell, the share with an i-th birth, if a cohort had to be taken up here.
--
-- It is counted at mid-age where there is a census. Before the age, it is 0 at the first age and up to age 15,
-- and otherwise unknown or, with a stationary history, the sum of the period's own rates at younger ages.
-- @inline
WITH rated AS (
    SELECT
        stratum,
        year,
        part,
        pool,
        duration,
        age,
        age_width,
        position,
        open_order,
        has_single_ages,
        is_noted,
        exposure,
        cohort_size,
        has_rate AND births_1 IS NOT NULL AS has_rate,
        age_width * cell_rate(births_i, exposure, has_rate) AS incidence_i,
        counted_i,
        -- A group such as "under 15" in single-age data leads into the age above it.
        CASE WHEN age < 15 THEN age + age_width - 1 ELSE age END AS cohort_age
    FROM split_cells
    WHERE age IS NOT NULL
)

SELECT
    *,
    CASE
        WHEN NOT has_single_ages THEN NULL
        WHEN counted_1 IS NOT NULL THEN 'counted'
        WHEN position = 1 AND age <= greatest($min_age, 15) OR cohort_age <= 15 THEN 'young'
        WHEN
            $history = 'stationary'
            AND sum_younger(CASE WHEN has_rate THEN 0 ELSE 1 END, age, (stratum, year, part)) = 0
            THEN 'assumed'
    END AS origin,
    CASE WHEN $history = 'stationary' THEN sum_younger(incidence_i, age, (stratum, year, part)) END AS assumed_i
FROM rated
