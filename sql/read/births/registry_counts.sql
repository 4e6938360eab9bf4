-- A registry by either way of counting. Which applies follows from the column types, so the planner drops the other.
-- @engine duckdb
-- @when $may_be_other
-- @otherwise plain_registry
SELECT * FROM checked_registry
UNION ALL BY NAME
SELECT * FROM plain_registry
