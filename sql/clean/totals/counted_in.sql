-- Each stratum with itself and with each sum that it is in.
SELECT * FROM wholes
UNION ALL
SELECT
    stratum,
    stratum AS whole
FROM stratum_labels
