-- Each stratum with the name and the number of each subtotal that it is in.
SELECT
    strata,
    stratum,
    CAST(-1000000 * tier - dense_rank() OVER (PARTITION BY tier ORDER BY strata) AS INTEGER) AS whole
FROM stratum_starts
