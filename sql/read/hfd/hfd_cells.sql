-- The figures by year, age and order or parity, with Lexis triangles summed into squares unless they are asked for.
-- A line's total is used only where it has no figure by order, and then stands for births of unknown order.
-- @engine duckdb
WITH chosen AS (
    SELECT *
    FROM hfd_values
    QUALIFY
        kind = 'parity'
        OR (number IS NOT NULL) = bool_or(number IS NOT NULL AND value IS NOT NULL) OVER (PARTITION BY filename, line)
)

SELECT
    code,
    year,
    age,
    CASE WHEN $triangles THEN cohort END AS kept_cohort,
    kind,
    number,
    count(cohort) > 0 AS from_triangles,
    count(*) > count(DISTINCT coalesce(cohort, 0)) AS is_repeated,
    CASE WHEN count(value) = count(*) THEN sum(value) END AS value
FROM chosen
WHERE kind IS NOT NULL
GROUP BY code, year, age, kept_cohort, kind, number
