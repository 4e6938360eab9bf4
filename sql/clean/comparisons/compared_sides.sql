-- The two sides of each comparison, -1 and 1, with their strata and periods.
WITH periods_seen AS (
    SELECT
        pool,
        min(pool) OVER () AS first_pool,
        max(pool) OVER () AS last_pool
    FROM calendar
    GROUP BY pool
),

compared_years AS (
    SELECT DISTINCT
        coalesce($from_year, CASE WHEN $compare IS NULL THEN first_pool ELSE coalesce($to_year, pool) END) AS earlier,
        coalesce($to_year, CASE WHEN $compare IS NULL THEN last_pool ELSE coalesce($from_year, pool) END) AS later
    FROM periods_seen
)

SELECT
    compared.strata,
    CAST(rank() OVER (ORDER BY compared.strata, compared_years.earlier) AS INTEGER) AS pair,
    CAST(compared_years.earlier AS INTEGER) AS earlier,
    CAST(compared_years.later AS INTEGER) AS later,
    2 * numbers.n - 1 AS side,
    compared.stratum,
    CAST(CASE WHEN numbers.n = 0 THEN compared_years.earlier ELSE compared_years.later END AS INTEGER) AS year,
    compared.level
FROM compared_strata AS compared
CROSS JOIN compared_years
CROSS JOIN numbers
WHERE
    numbers.n <= 1
    AND (
        $compare IS NULL
        OR is_named_level(compared.side_level, CASE WHEN numbers.n = 0 THEN $from_level ELSE $to_level END)
    )
