-- A row for each woman. Her dates are months from year 0, or NULL. psu is her cluster.
-- @engine duckdb
-- @inline
SELECT
    strata,
    woman_id,
    born,
    interviewed,
    entered,
    weight,
    exposure_factor,
    psu,
    design_stratum,
    has_total_factor
FROM history_rows
WHERE NOT is_change
