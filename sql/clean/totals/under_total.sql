-- Each stratum is in the total.
-- @inline
SELECT
    stratum,
    total_stratum() AS whole
FROM stratum_labels
