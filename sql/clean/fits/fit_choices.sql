-- The baselines that the caller chose, such as 'education=low'.
-- @engine duckdb
SELECT DISTINCT unnest(CAST($baseline AS VARCHAR[])) AS choice
