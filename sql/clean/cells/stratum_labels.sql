-- A number for each stratum. NULL is a stratum like any other, and numbers join and sort plainly.
SELECT
    strata,
    CAST(row_number() OVER (ORDER BY strata) AS INTEGER) AS stratum
FROM input_cells
GROUP BY strata
