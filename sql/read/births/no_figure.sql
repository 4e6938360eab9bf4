-- Stands in for figure_verdict, where the caller knows that the births have no column but ours.
-- @inline
SELECT
    FALSE AS is_count,
    FALSE AS is_doubtful
