-- Rows that are labelled as totals, and cannot be told from their parts.
SELECT min(problem) AS problem FROM left_out_levels
