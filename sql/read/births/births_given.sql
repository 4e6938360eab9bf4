-- The caller's births with every column that we know, typed, and NULL where the table lacks it.
--
-- Which of the two applies follows from the table's column types, so the planner drops the other.
-- @engine duckdb
-- @inline
SELECT * FROM births_typed
UNION ALL BY NAME
SELECT * FROM plain_registry
