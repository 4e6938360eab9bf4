-- The caller's changes, which have every `by` column.
--
-- The compiler writes this step. Listed here are our columns, each with its value where the table lacks it.
-- @table changes
SELECT
    NULL AS woman_id,
    NULL AS changed
