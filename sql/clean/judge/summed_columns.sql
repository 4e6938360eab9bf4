-- The further columns that are summed over in a year.
-- @when $further_columns
-- @otherwise no_levels
SELECT DISTINCT
    source,
    year,
    dimension
FROM added_labels
WHERE is_stacked AND kind <> 'month'
