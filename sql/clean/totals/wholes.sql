-- Each stratum with the number of each sum that it is in.
-- @when $subtotals
-- @otherwise under_total
SELECT * FROM under_total
UNION ALL
SELECT
    stratum,
    whole
FROM subtotal_strata
