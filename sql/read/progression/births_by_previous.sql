-- The births by year, order and the year of the previous birth. With only mother_id, that is her row before this one.
WITH linked AS (
    SELECT
        strata,
        levels,
        year,
        dated,
        birth_order,
        amount,
        sample_size,
        lag(year) OVER own_births AS previous_year,
        CASE
            WHEN row_number() OVER own_births = 1 THEN -1
            ELSE CASE birth_order - lag(birth_order) OVER own_births WHEN 0 THEN 0 WHEN 1 THEN 1 ELSE 2 END
        END AS orders_apart,
        error_finding
    FROM dated_rows
    WHERE mother IS NOT NULL
    WINDOW own_births AS (PARTITION BY mother ORDER BY year, birth_order)
),

either AS (
    SELECT * FROM linked
    UNION ALL
    SELECT
        strata,
        levels,
        year,
        dated,
        birth_order,
        amount,
        sample_size,
        previous_year,
        1 AS orders_apart,
        error_finding
    FROM dated_rows
    WHERE mother IS NULL
)

SELECT
    strata,
    levels,
    year,
    birth_order,
    previous_year,
    orders_apart,
    whole_sum(CAST(amount AS DOUBLE)) AS amount,
    min(CAST(amount AS DOUBLE)) AS least_amount,
    sum(CAST(sample_size AS DOUBLE)) AS sample_size,
    bit_or(month_bit(dated)) AS months,
    min(dated) AS covers_from,
    max(dated) AS covers_to,
    coalesce(
        max(error_finding),
        (SELECT asked.error_finding FROM who_counts_guard AS asked),
        (
            SELECT min(coalesce(ids.error_finding, finding('progression_of_copies', ids.birth_id)))
            FROM repeated_births AS ids
        )
    ) AS error_finding
FROM either
GROUP BY strata, levels, year, birth_order, previous_year, orders_apart
