-- Woman-years by year, age and parity, from birth histories: the second table for tfr_indices.
--
-- An age that nobody had reached in a year has a row with no exposure, so that it is seen to be missing.
-- @options histories, strata, all_months, history_window
-- @fixes clusters = FALSE, women_as_clusters = FALSE, top_parity = 30, duration_width = CAST(NULL AS INTEGER)
-- @guards history_problem, split_problem
-- @order year, age, parity
WITH observed AS (
    SELECT
        strata,
        year,
        age,
        parity,
        exposure
    FROM history_cells
    WHERE age BETWEEN $min_age AND $max_age
),

every_age AS (
    SELECT
        strata,
        year,
        unnest(generate_series(CAST($min_age AS INTEGER), CAST(greatest($min_age, $max_age) AS INTEGER))) AS age
    FROM (SELECT DISTINCT
        strata,
        year
    FROM observed) AS periods
),

padded AS (
    SELECT
        strata,
        year,
        age,
        parity,
        exposure
    FROM observed
    UNION ALL
    SELECT
        strata,
        year,
        CAST(age AS INTEGER) AS age,
        0 AS parity,
        0 AS exposure
    FROM every_age
)

SELECT
    strata,
    year,
    age,
    1 AS age_width,
    parity,
    sum(exposure) AS exposure,
    input_note AS note
FROM padded
CROSS JOIN history_note
GROUP BY strata, year, age, parity, input_note
