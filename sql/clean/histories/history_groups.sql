-- The sample for a jackknife that is computed anew for each replicate. psu is the number of a woman's group.
--
-- The clusters, or else the women, are dealt out stratum by stratum (Kott's delete-a-group jackknife). With no more
-- clusters than groups, each is a group of its own. md5 shuffles them alike on every engine.
-- @when $replicates IS NOT NULL OR $bands IS NOT NULL
-- @otherwise history_sample
WITH numbered AS (
    SELECT
        *,
        dense_rank() OVER (ORDER BY md5(coalesce(design_stratum, '')), md5(coalesce(psu, woman_id))) AS unit,
        CAST(greatest(coalesce($replicates, CASE WHEN psu IS NULL THEN 100 ELSE 1000 END), 1) AS INTEGER) AS most_groups
    FROM history_sample
)

SELECT
    strata,
    woman_id,
    born,
    interviewed,
    entered,
    weight,
    exposure_factor,
    CAST((unit - 1) % most_groups + 1 AS VARCHAR) AS psu,
    CASE WHEN max(unit) OVER () <= most_groups THEN design_stratum END AS design_stratum
FROM numbered
