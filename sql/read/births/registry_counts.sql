-- A registry by either way of counting. Which applies follows from the column types, so the planner drops the other.
-- @engine duckdb
SELECT * FROM checked_registry
UNION ALL BY NAME
SELECT * FROM plain_registry
