-- The births by order, or else the woman-years by parity, in each year and age. `replicate` is the women's group.
--
-- Twins are of successive orders. The births have a row wherever there is exposure, and the woman-years at every age.
WITH observed AS (
    SELECT * FROM history_cells
    WHERE age BETWEEN $min_age AND $max_age
),

stacked AS (
    SELECT
        strata,
        CASE WHEN $clusters THEN psu END AS psu,
        coalesce(window_year, (end_month - 1) // 12) AS year,
        (end_month - 1 - born) // 12 AS age,
        unnest(generate_series(parity + 1, parity + children)) AS place,
        weight AS amount
    FROM history_episodes
    CROSS JOIN history_window
    WHERE children > 0 AND $of_births
    UNION ALL
    SELECT
        strata,
        psu,
        year,
        age,
        CASE WHEN $of_births THEN 1 ELSE parity END AS place,
        CASE WHEN $of_births THEN 0 ELSE exposure END AS amount
    FROM observed
    UNION ALL
    SELECT
        strata,
        NULL AS psu,
        year,
        unnest(generate_series(CAST($min_age AS INTEGER), CAST(greatest($min_age, $max_age) AS INTEGER))) AS age,
        0 AS place,
        0 AS amount
    FROM observed
    WHERE NOT $of_births
    GROUP BY strata, year
)

SELECT
    strata,
    coalesce(CAST(psu AS INTEGER), 0) AS replicate,
    year,
    CAST(age AS INTEGER) AS age,
    CAST(place AS INTEGER) AS place,
    sum(amount) AS amount,
    sum(amount * amount) AS squared_weights
FROM stacked
WHERE age BETWEEN $min_age AND $max_age
GROUP BY strata, psu, year, age, place
