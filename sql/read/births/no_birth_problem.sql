-- Stands in for who_counts_problem, where the caller knows that the births have no column but ours.
-- @inline
SELECT CAST(NULL AS VARCHAR) AS problem
