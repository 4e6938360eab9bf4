-- Rates per woman, from rates per 1,000 women or per another number.
-- @engine duckdb
-- @options rates_per
SELECT
    *
    REPLACE (
        CASE
            WHEN coalesce($rates_per, 0) < 1 THEN error('tfrsql: rates_per must be 1 or more, such as 1000.')
            WHEN unreadable_number(rate, 'rate') IS NOT NULL
                THEN error('tfrsql: ' || unreadable_number(rate, 'rate'))
            ELSE as_number(rate) / $rates_per
        END AS rate
    )
FROM query_table(table_or_path($births))
