-- The rows that do not count, or that cannot be added, by their table, stratum, year and further columns.
-- @when $further_columns
-- @otherwise no_levels
SELECT * FROM level_choices
WHERE left_out IS NOT NULL OR doubts IS NOT NULL OR problem IS NOT NULL
