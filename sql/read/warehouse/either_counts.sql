-- Other engines have one way of counting.
-- @inline
SELECT * FROM checked_counts
