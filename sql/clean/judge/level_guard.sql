-- Why a table cannot be summed over its further columns, in a job whose result has no notes.
-- @when $may_be_summed
-- @otherwise no_guard
SELECT finding('unsummable_levels', min(dimension)) AS error_finding
FROM overlap_findings
WHERE null_finding IS NOT NULL AND NOT has_finding(null_finding, 'thin_months')
