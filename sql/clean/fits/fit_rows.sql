-- The caller's rows, with numbers for their pattern and their cluster.
-- @engine duckdb
-- @inline
SELECT
    fit_given.* EXCLUDE (control_values, design_stratum, psu),
    fit_patterns.pattern,
    coalesce(fit_clusters.cluster_number, 0) AS cluster_number
FROM fit_given
INNER JOIN fit_patterns ON fit_given.control_values IS NOT DISTINCT FROM fit_patterns.control_values
LEFT JOIN fit_clusters ON fit_given.design_stratum = fit_clusters.design_stratum AND fit_given.psu = fit_clusters.psu
