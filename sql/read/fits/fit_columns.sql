-- One row with the names of the columns of the caller's table, or none if it is empty.
-- @engine duckdb
SELECT list_value(UNPACK(lower(alias(COLUMNS(*))))) AS tfr__columns
FROM query_table(table_or_path($fitted))
LIMIT 1 -- noqa: AM09
