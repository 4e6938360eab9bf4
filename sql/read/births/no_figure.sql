-- Stands in for figure_verdict, where the births are seen to have no such column.
-- @inline
SELECT
    FALSE AS is_count,
    FALSE AS is_doubtful
