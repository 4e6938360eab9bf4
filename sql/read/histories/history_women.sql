-- A row for each woman, or each of her stays in a register. Her dates are months from year 0, or
-- NULL. psu is her cluster.
-- @engine duckdb
-- @inline
SELECT
    strata,
    woman_id,
    born,
    interviewed,
    entered,
    weight,
    coalesce(own_factors[breakdown] / 100, exposure_factor) AS exposure_factor,
    CASE
        WHEN own_factors IS NOT NULL THEN coalesce(own_factors[whole_breakdown] / 100, history_rows.exposure_factor)
    END AS whole_factor,
    psu,
    design_stratum,
    own_factors IS NOT NULL AND history_rows.exposure_factor > 1 AND coalesce(breakdown <> 0, TRUE)
    AND own_factors[breakdown] IS NULL AS has_total_factor,
    sex,
    children_ever_born,
    unused_weight,
    unused_value,
    is_measured,
    offset_lacking(own_offset) AS calendar_shift
FROM history_rows
CROSS JOIN recode_breakdown
WHERE NOT is_change
