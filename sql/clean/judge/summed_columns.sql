-- The further columns that are summed over in a year.
-- @when $may_be_summed
-- @otherwise no_levels
SELECT DISTINCT
    source,
    year,
    dimension
FROM added_labels
WHERE is_stacked AND kind <> 'month'
