-- The births of the caller's women.
--
-- The compiler writes this step. Listed here are our columns, each with its value where the table lacks it.
-- @table births
-- @unstratified
SELECT
    NULL AS woman_id,
    NULL AS born
