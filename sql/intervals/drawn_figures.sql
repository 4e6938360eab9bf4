-- A row for each draw, period and index: tfr_indices itself, or tfr_indices_by_order, run on the drawn cells.
--
-- The planner drops the branch that does not apply.
-- @engine duckdb
WITH indices AS (
    SELECT * FROM tfr_indices
    WHERE NOT $per_order
    UNION ALL BY NAME
    SELECT * FROM tfr_indices_by_order
    WHERE $per_order
),

listed AS (
    SELECT
        strata['given'] AS strata,
        strata['draw'] AS draw,
        year,
        month AS part,
        birth_order,
        note,
        -- The number of births that would give the TFR its standard error.
        coalesce(ratio(tfr * tfr, tfr_se * tfr_se), 0) AS sample,
        unnest([
            ('tfr', tfr), ('mean_age', mean_age), ('sd_age', sd_age), ('mean_age_change', mean_age_change),
            ('tfr_adj', tfr_adj), ('patfr', patfr), ('tfr_suv_n', tfr_suv_n), ('tfr_suv_r', tfr_suv_r),
            ('tfr_suv_n_adj', tfr_suv_n_adj), ('spurious_bias', spurious_bias), ('genuine_bias', genuine_bias),
            ('parity_effect', parity_effect)
        ]) AS pair,
        unnest(range(12)) AS position
    FROM indices
)

SELECT
    * EXCLUDE (pair),
    pair[1] AS measure,
    pair[2] AS figure
FROM listed
WHERE $per_order OR pair[1] NOT IN ('sd_age', 'mean_age_change')
