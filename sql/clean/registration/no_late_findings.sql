-- Stands in for late_findings, where the caller knows that the births have no date of registration.
-- @inline
SELECT
    strata,
    year,
    part,
    null_finding,
    note_finding
FROM no_levels
