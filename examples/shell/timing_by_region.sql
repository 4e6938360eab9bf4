-- The DuckDB shell alone, with no Python. After `make demo`, from the checkout:
--     duckdb < examples/shell/timing_by_region.sql
.read sql/tfrsql.sql

-- A macro's result is a table like any other: here, how far timing held each region's TFR down over ten years.
SELECT
    region,
    round(avg(tfr), 2) AS tfr,
    round(avg(tfr_adj), 2) AS tfr_adj,
    round(avg(tfr_adj - tfr), 2) AS timing
FROM tfr_indices('demo/births.parquet', 'demo/women.parquet', by := ['region'])
WHERE year BETWEEN 2005 AND 2014
GROUP BY region
-- avg skips NULL, so keep only the regions that have all ten years.
HAVING count(tfr_adj) = 10
ORDER BY region;
