-- Rates per woman, from rates per 1,000 women or per another number.
-- @engine duckdb
-- @options rates_per
-- @guards rates_per_guard
SELECT * REPLACE (as_number(rate) / $rates_per AS rate)
FROM query_table(table_or_path($births))
