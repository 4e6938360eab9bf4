-- Counts have no notes, and would pass an unfinished period on as a finished one.
SELECT finding('unfinished_counts', min(year)) AS error_finding
FROM late_findings
WHERE null_finding IS NOT NULL
