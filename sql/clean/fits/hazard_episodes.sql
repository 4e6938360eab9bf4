-- The episodes of the orders to fit, with those that are alike summed.
-- @engine duckdb
SELECT
    strata,
    parity,
    born,
    last_birth,
    first_month,
    last_month,
    pattern,
    cluster_number,
    sum(weight) AS all_weight,
    sum(weight * births) AS weighted_births,
    sum(weight * weight * births) AS squares
FROM fit_rows
WHERE parity < $max_order AND weight > 0
GROUP BY strata, parity, born, last_birth, first_month, last_month, pattern, cluster_number
