-- The caller's women.
--
-- The compiler writes this step. Listed here are our columns, each with its value where the table lacks it.
-- @table women
SELECT
    NULL AS woman_id,
    NULL AS born,
    NULL AS interviewed,
    NULL AS entered,
    1 AS weight,
    1 AS exposure_factor,
    NULL AS cluster,
    NULL AS stratum
