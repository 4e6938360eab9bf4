-- The caller's census, with an untyped NULL for each column of ours that the table lacks.
-- @engine duckdb
-- @subquery
-- @after no_table
SELECT
    *,
    TRUE AS tfr__all
FROM query_table(table_or_path($census))
UNION ALL BY NAME
SELECT
    NULL AS year,
    NULL AS age,
    NULL AS age_width,
    NULL AS parity,
    NULL AS sex,
    NULL AS women
WHERE FALSE
