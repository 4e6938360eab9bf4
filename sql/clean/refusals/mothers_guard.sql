-- For the jobs whose figures are about all women.
SELECT CASE WHEN has_mothers_only AND NOT accepts('mothers_only') THEN finding('mothers_only') END AS error_finding
FROM history_audit
