-- Births and woman-years of each cluster at each single age. Where there are no clusters, each woman is her own.
-- In a register the births of each age vary by themselves, so the ages stand in for clusters.
SELECT
    strata,
    is_total,
    CASE WHEN window_year IS NULL THEN group_start(year, first_year, pool_size()) ELSE coalesce(duration, 0) END
        AS year,
    coalesce(design_stratum, '') AS design_stratum,
    coalesce(psu, CAST(age AS VARCHAR)) AS psu,
    age,
    weighted_births,
    unweighted_births,
    exposure,
    squared_weights
FROM history_cells
CROSS JOIN history_window
