-- The births that count, with the calendar years since the previous one, or NULL where that is not known.
--
-- A mother with no earlier row had her previous birth before the registry began. The open order may repeat.
WITH kept AS (
    SELECT
        given.*,
        coalesce($top_order, greatest(least(5, max(known_order(given.birth_order)) OVER ()), 2)) AS open_order
    FROM births_by_previous AS given
    LEFT JOIN left_out_levels AS left_out
        ON
            left_out.source = 'births' AND given.levels = left_out.levels AND given.year = left_out.year
            AND given.strata IS NOT DISTINCT FROM left_out.strata
    WHERE left_out.left_out IS NULL
)

SELECT
    strata,
    CAST(rank() OVER (ORDER BY strata) AS INTEGER) AS stratum,
    known_year(year) AS year,
    open_order,
    CASE WHEN birth_order <= 30 THEN least(birth_order, open_order) END AS birth_order,
    CASE
        WHEN orders_apart = -1 THEN $max_duration
        WHEN
            (orders_apart = 1 OR (orders_apart = 0 AND birth_order >= open_order))
            AND year - previous_year BETWEEN 0 AND 60
            THEN least(year - previous_year, $max_duration)
    END AS duration,
    orders_apart = -1 AS is_unlinked,
    amount,
    sample_size,
    months,
    covers_from,
    covers_to,
    coalesce(error_finding, CASE
        WHEN least_amount < 0 THEN finding('negative_births')
        WHEN amount > 1e300 THEN finding('infinite_births')
        WHEN birth_order < 1 THEN finding('order_is_parity')
    END) AS error_finding
FROM kept
