-- The women without the rows of subtotals.
-- @inline
-- @when $areas IS NOT NULL
-- @otherwise women_with_census
SELECT * FROM women_with_census
WHERE is_in_an_area(code, area)
