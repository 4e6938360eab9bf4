-- The rows that do not count, by their table, stratum, year and further columns.
-- @when $may_be_summed
-- @otherwise no_levels
SELECT * FROM level_choices
WHERE left_out IS NOT NULL
