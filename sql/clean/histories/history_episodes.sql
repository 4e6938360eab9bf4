-- The spells, cut by parity. `children` are born in an episode's last month.
--
-- In an ever-married sample, the all-women factor stands for women who never married and are taken to be
-- childless. So their exposure is at parity 0, whatever the parity of the woman who carries the factor.
-- @inline
WITH by_parity AS (
    SELECT
        strata,
        is_total,
        spell.woman_id,
        spell.born,
        spell.weight,
        spell.psu,
        spell.design_stratum,
        coalesce(stage.parity, 0) AS parity,
        stage.last_birth,
        greatest(spell.first_month, coalesce(stage.last_birth + 1, 0)) AS first_month,
        least(spell.end_month, coalesce(stage.birth_month + 1, spell.end_month)) AS end_month,
        CASE WHEN stage.birth_month < spell.end_month THEN stage.children ELSE 0 END AS children
    FROM totalled_spells AS spell
    LEFT JOIN history_parities AS stage ON spell.woman_id = stage.woman_id
)

SELECT
    strata,
    is_total,
    woman_id,
    born,
    weight,
    psu,
    design_stratum,
    parity,
    last_birth,
    first_month,
    end_month,
    children
FROM by_parity
WHERE first_month < end_month
UNION ALL
SELECT
    strata,
    is_total,
    woman_id,
    born,
    weight * (exposure_factor - 1) AS weight,
    psu,
    design_stratum,
    0 AS parity,
    CAST(NULL AS INTEGER) AS last_birth,
    first_month,
    end_month,
    0 AS children
FROM totalled_spells
WHERE exposure_factor > 1
