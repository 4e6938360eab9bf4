-- The births by either way of counting. Which applies follows from the column types, so the planner drops the other.
-- @engine duckdb
-- @inline
-- @when $may_be_plain
-- @otherwise checked_counts
SELECT * FROM checked_counts
UNION ALL BY NAME
SELECT * FROM plain_registry
