-- A column whose type tells whether anything may be summed over: further columns, months of counts, or strata.
-- @engine duckdb
-- @materialize
SELECT
    as_type(
        is_true_type(births_typed.is_split) OR (has_population() AND is_true_type(further_names.is_split))
        OR adds_strata() OR $counts_children OR $covariate IS NOT NULL OR $census IS NOT NULL
        OR $order_totals IS NOT NULL
    ) AS is_summed_over
FROM births_typed
CROSS JOIN further_names
WHERE FALSE
