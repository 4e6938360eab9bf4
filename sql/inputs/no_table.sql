-- Stands in for a table that the caller left out.
-- @engine duckdb
-- @inline
SELECT NULL AS tfr__nothing
WHERE FALSE
