-- The caller's census.
--
-- The compiler writes this step. Listed here are our columns, each with its value where the table lacks it.
-- @table census
SELECT
    NULL AS year,
    NULL AS age,
    NULL AS age_width,
    NULL AS parity,
    'f' AS sex,
    NULL AS women
