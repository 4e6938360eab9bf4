-- One row: the birth order, if any, that may be a code for unknown, as 9 often is.
--
-- Births grow rarer with each order. An open order may hold more than the one before it, but a 9 that does so is in
-- doubt. So is a last 9 after an 8 that does, and any high order after one that has no births.
WITH by_order AS (
    SELECT
        birth_order,
        sum(CASE WHEN is_registry THEN row_count WHEN NOT has_rates THEN amount END) AS born
    FROM known_counts
    WHERE birth_order > 5
    GROUP BY birth_order
),

beside AS (
    SELECT
        *,
        CASE WHEN lag(birth_order) OVER upwards = birth_order - 1 THEN lag(born) OVER upwards ELSE 0 END AS one_below,
        CASE WHEN lag(birth_order, 2) OVER upwards = birth_order - 2 THEN lag(born, 2) OVER upwards ELSE 0 END
            AS two_below,
        lead(birth_order) OVER upwards IS NULL AS is_last
    FROM by_order
    WINDOW upwards AS (ORDER BY birth_order)
)

SELECT min(birth_order) AS birth_order
FROM beside
WHERE
    birth_order >= 9 AND NOT accepts('order_spike') AND (
        ((birth_order = 9 OR (one_below = 0 AND born >= large_count())) AND rises_from(one_below, born, 3, 2))
        OR (birth_order = 9 AND is_last AND one_below >= large_count() / 3 AND rises_from(two_below, one_below, 2, 0))
    )
