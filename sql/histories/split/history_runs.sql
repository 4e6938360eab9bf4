-- The episodes of all women who were born in one month and share a cell, as runs of months with a constant sum
-- of weights. An episode adds its weight at its start and takes it away at its end. So a large register shrinks
-- to a few rows for each month of birth before it is cut by year and age.
WITH steps AS (
    SELECT
        strata,
        CASE WHEN $women_as_clusters OR ($clusters AND psu IS NOT NULL) THEN design_stratum END AS design_stratum,
        CASE WHEN $women_as_clusters THEN coalesce(psu, woman_id) WHEN $clusters THEN psu END AS psu,
        born,
        least(parity, $top_parity) AS parity,
        CASE WHEN $duration_width IS NOT NULL THEN last_birth END AS last_birth,
        CASE WHEN direction = 1 THEN first_month ELSE end_month END AS step_month,
        direction,
        weight,
        CASE WHEN direction = 1 THEN 0 ELSE children END AS children
    FROM history_episodes
    CROSS JOIN (VALUES (1), (-1)) AS ends (direction) -- noqa: AL05
    WHERE weight > 0
),

summed AS (
    SELECT
        strata,
        design_stratum,
        psu,
        born,
        parity,
        last_birth,
        step_month,
        CAST(sum(direction) AS INTEGER) AS women_added,
        sum(direction * weight) AS weight_added,
        CAST(sum(children) AS INTEGER) AS unweighted_births,
        sum(children * weight) AS weighted_births,
        sum(children * weight * weight) AS squared_weights
    FROM steps
    GROUP BY strata, design_stratum, psu, born, parity, last_birth, step_month
),

runs AS (
    SELECT
        strata,
        design_stratum,
        psu,
        born,
        parity,
        last_birth,
        step_month AS first_month,
        lead(step_month) OVER cohort AS end_month,
        sum(women_added) OVER so_far AS women_present,
        sum(weight_added) OVER so_far AS weight,
        lead(unweighted_births) OVER cohort AS unweighted_births,
        lead(weighted_births) OVER cohort AS weighted_births,
        lead(squared_weights) OVER cohort AS squared_weights
    FROM summed
    WINDOW
        cohort AS (PARTITION BY strata, design_stratum, psu, born, parity, last_birth ORDER BY step_month),
        so_far AS (
            PARTITION BY strata, design_stratum, psu, born, parity, last_birth
            ORDER BY step_month ROWS UNBOUNDED PRECEDING
        )
)

-- Weights that cancel leave a rounding error, so the count of women decides which runs exist.
SELECT * FROM runs
WHERE women_present > 0
