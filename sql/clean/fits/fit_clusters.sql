-- A number for each cluster of the sample, and for its stratum. Empty where there are no clusters.
SELECT
    design_stratum,
    psu,
    CAST(row_number() OVER (ORDER BY design_stratum, psu) - 1 AS INTEGER) AS cluster_number,
    CAST(dense_rank() OVER (ORDER BY design_stratum) - 1 AS INTEGER) AS stratum_number
FROM fit_given
WHERE psu IS NOT NULL
GROUP BY design_stratum, psu
