-- The names of the strata and of their subtotals.
-- @when $subtotals
-- @otherwise stratum_labels
SELECT * FROM stratum_labels
UNION ALL
SELECT DISTINCT
    strata,
    whole AS stratum
FROM subtotal_strata
