-- The respondents who are women.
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
    design_stratum
FROM history_women
CROSS JOIN history_sexes
WHERE is_taken_for_woman(sex, has_men)
