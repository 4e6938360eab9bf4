-- The caller's births with every column that we know, typed.
-- @inline
SELECT
    *,
    CAST(NULL AS BIGINT) AS registry_rows
FROM births_typed
