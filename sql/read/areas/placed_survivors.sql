-- A life table that several areas of a stratum share, once.
-- @when $areas IS NOT NULL
-- @otherwise survivors_typed
SELECT DISTINCT
    strata,
    year,
    age,
    age_width,
    lived
FROM survivors_typed
WHERE is_in_an_area(code, area)
