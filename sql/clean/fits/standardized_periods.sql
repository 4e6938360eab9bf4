-- Each year of the cells, with the first and last years of its pool, and the pool's place in the series.
WITH listed AS (
    SELECT
        year,
        pool_of(year, coalesce($pool_from, min(year) OVER ())) AS pool
    FROM fit_given
    GROUP BY year
),

stepped AS (
    SELECT
        *,
        nullif(pool - lag(pool) OVER (ORDER BY year), 0) AS step
    FROM listed
)

SELECT
    year,
    min(year) OVER (PARTITION BY pool) AS first_year,
    max(year) OVER (PARTITION BY pool) AS last_year,
    (pool - min(pool) OVER ()) / coalesce(min(step) OVER (), 1) AS place
FROM stepped
