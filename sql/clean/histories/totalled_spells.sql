-- The spells, and all of them once more as the total, which so has the figures and the errors of a call without `by`.
-- That call's all-women factors may differ from those of the strata.
-- @when $totals
-- @otherwise history_spells
-- @inline
WITH factors AS (
    SELECT
        woman_id,
        max(whole_factor) AS whole_factor
    FROM history_women
    GROUP BY woman_id
),

copied AS (
    SELECT
        spell.*,
        numbers.n = 1 AS is_copy,
        factors.whole_factor
    FROM history_spells AS spell
    INNER JOIN factors ON spell.woman_id = factors.woman_id
    CROSS JOIN numbers
    WHERE numbers.n = 1 OR (numbers.n = 0 AND has_strata())
)

SELECT
    CASE WHEN NOT is_copy OR NOT has_strata() THEN strata END AS strata,
    is_copy AS is_total,
    woman_id,
    born,
    weight,
    coalesce(CASE WHEN is_copy THEN whole_factor END, exposure_factor) AS exposure_factor,
    psu,
    design_stratum,
    first_month,
    end_month
FROM copied
