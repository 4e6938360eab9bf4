-- A date of registration that cannot be read.
-- @when $may_be_late
-- @otherwise no_guard
SELECT CASE WHEN NOT accepts('unfinished_period') THEN min(error_finding) END AS error_finding
FROM registrations
