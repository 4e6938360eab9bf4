-- Each mother's life, cut after the month of each birth, so that every birth falls in a month with exposure.
-- `children` are born in the last month of the interval, at the parity before it: twins are two.
WITH deliveries AS (
    SELECT
        woman_id,
        birth_month,
        count(*) AS children
    FROM history_births
    WHERE birth_month IS NOT NULL
    GROUP BY woman_id, birth_month
),

ordered AS (
    SELECT
        woman_id,
        birth_month,
        children,
        sum(children) OVER (PARTITION BY woman_id ORDER BY birth_month ROWS UNBOUNDED PRECEDING) AS children_so_far,
        lag(birth_month) OVER life AS previous_month,
        lead(birth_month) OVER life AS next_month
    FROM deliveries
    WINDOW life AS (PARTITION BY woman_id ORDER BY birth_month)
)

-- Each delivery ends an interval, and the last one also begins an open interval.
SELECT
    woman_id,
    CAST(children_so_far - children * (1 - is_open) AS INTEGER) AS parity,
    CASE WHEN is_open = 1 THEN birth_month ELSE previous_month END AS last_birth,
    CASE WHEN is_open = 0 THEN birth_month END AS birth_month,
    CAST(children * (1 - is_open) AS INTEGER) AS children
FROM ordered
CROSS JOIN (VALUES (0), (1)) AS sides (is_open) -- noqa: AL05
WHERE is_open = 0 OR next_month IS NULL
