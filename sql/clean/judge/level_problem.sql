-- Why a table cannot be summed over its further columns, in a job whose result has no notes.
SELECT finding('unsummable_levels', min(dimension)) AS problem
FROM level_findings
WHERE gap IS NOT NULL AND NOT has_finding(gap, 'levels_change') AND NOT has_finding(gap, 'thin_months')
