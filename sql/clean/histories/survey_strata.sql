-- The clusters that were sampled in each stratum of the design, with or without women of a
-- subgroup. A register has none.
SELECT
    coalesce(design_stratum, '') AS design_stratum,
    count(DISTINCT coalesce(psu, woman_id)) AS sampled
FROM history_groups
WHERE NOT $linked
GROUP BY coalesce(design_stratum, '')
