-- No rows. The type of each column answers one question of options/seen.toml, before the rest of a job is written.
-- @engine duckdb
-- @materialize
SELECT
    as_type(
        is_true_type(births_typed.is_split) OR (has_population() AND is_true_type(further_names.is_split))
        OR adds_strata() OR $counts_children OR $covariate IS NOT NULL OR $census IS NOT NULL
        OR $order_totals IS NOT NULL OR $split_by IS NOT NULL
    ) AS may_be_summed,
    births_typed.may_be_registry,
    births_typed.may_be_other,
    births_typed.may_decide,
    births_typed.may_be_late
FROM births_typed
CROSS JOIN further_names
WHERE FALSE
