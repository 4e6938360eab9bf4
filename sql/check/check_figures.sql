-- What tfr_indices gives for each row of its result. The check computes it, so that the two cannot disagree.
-- @engine duckdb
SELECT
    stratum,
    year,
    max(tfr_all) AS tfr_all,
    whole_sum(tfr_adj) IS NOT NULL AS has_tempo,
    whole_sum(patfr) IS NOT NULL AS has_parity,
    CASE WHEN whole_sum(tfr) IS NULL THEN 'most births need a birth_order' END AS order_obstacle,
    coalesce(order_obstacle, tempo_notes(bool_or(lacks_neighbour), bool_or(is_too_noisy), FALSE, FALSE))
        AS tempo_obstacle,
    coalesce(order_obstacle, max(life_note)) AS parity_obstacle
FROM order_indices
GROUP BY stratum, year, part
