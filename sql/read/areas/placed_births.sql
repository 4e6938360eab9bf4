-- The births without the rows of subtotals.
-- @inline
-- @when $areas IS NOT NULL
-- @otherwise births_typed
SELECT * FROM births_typed
WHERE is_in_an_area(code, area)
