-- What is wrong with the options on late births.
-- @when $late IS NOT NULL OR $as_of IS NOT NULL
-- @otherwise no_guard
SELECT
    CASE
        WHEN $late NOT IN ('estimate', 'as_registered') THEN finding('bad_late')
        WHEN $as_of IS NOT NULL AND as_of_day() IS NULL THEN finding('bad_as_of')
        WHEN count(*) > 0 THEN NULL
        WHEN $as_of IS NOT NULL THEN finding('nothing_registered')
        WHEN $late = 'estimate' THEN finding('needs_registration')
    END AS error_finding
FROM registrations
