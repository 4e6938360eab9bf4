-- Each mother's life, cut after the month of each birth, so that every birth falls in a month with exposure.
-- `children` are born in the last month of the interval, at the parity before it: twins are two.
WITH ordered AS (
    SELECT
        woman_id,
        birth_month,
        CAST(rank() OVER life - 1 AS INTEGER) AS children_before,
        CAST(count(*) OVER life AS INTEGER) AS children_so_far,
        lag(birth_month) OVER life AS previous_month,
        lead(birth_month) OVER life AS next_month
    FROM history_births
    WHERE birth_month IS NOT NULL
    WINDOW life AS (PARTITION BY woman_id ORDER BY birth_month)
)

-- The first child of each delivery ends an interval, and the last child of all begins an open one.
SELECT
    woman_id,
    CASE WHEN is_open = 1 THEN children_so_far ELSE children_before END AS parity,
    CASE WHEN is_open = 1 THEN birth_month ELSE previous_month END AS last_birth,
    CASE WHEN is_open = 0 THEN birth_month END AS birth_month,
    (children_so_far - children_before) * (1 - is_open) AS children
FROM ordered
CROSS JOIN (VALUES (0), (1)) AS sides (is_open) -- noqa: AL05
WHERE CASE WHEN is_open = 1 THEN next_month IS NULL ELSE coalesce(previous_month, 0) < birth_month END
