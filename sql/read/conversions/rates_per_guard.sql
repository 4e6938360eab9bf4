-- What keeps rates from being divided.
-- @engine duckdb
SELECT
    CASE
        WHEN coalesce($rates_per, 0) < 1 THEN finding('bad_rates_per')
        ELSE max(unreadable_number(rate, 'rate'))
    END AS error_finding
FROM query_table(table_or_path($births))
