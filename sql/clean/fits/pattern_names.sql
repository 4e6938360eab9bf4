-- Each combination of the controls' levels in words, and whether the sample has clusters.
-- @engine duckdb
SELECT
    pattern,
    string_agg(control || '=' || level, ', ' ORDER BY level_number) AS label,
    (SELECT count(*) > 0 FROM fit_clusters) AS has_clusters
FROM fit_levels
GROUP BY pattern
