-- Stands in for late_findings, where the births are seen to have no date of registration.
-- @inline
SELECT
    strata,
    year,
    part,
    error_finding AS null_finding,
    error_finding AS note_finding
FROM counts
WHERE FALSE
