-- Why a table cannot be summed over its further columns, in a job whose result has no notes.
-- @when $further_columns
-- @otherwise no_problem
SELECT finding('unsummable_levels', min(dimension)) AS problem
FROM overlap_findings
WHERE gap IS NOT NULL AND NOT has_finding(gap, 'thin_months')
