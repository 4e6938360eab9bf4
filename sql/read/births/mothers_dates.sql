-- A second look at a registry's two dates.
--
-- It opens the table anew. DuckDB would otherwise store all rows of a CSV or a DataFrame, in case they are needed.
-- @engine duckdb
-- @inline
WITH given AS (
    SELECT * FROM query_table(table_or_path(opened_again($births)))
    UNION ALL BY NAME
    SELECT
        NULL AS birth_date,
        NULL AS mother_birth_date
    WHERE FALSE
)

SELECT
    as_date(birth_date) AS birth_date,
    as_date(mother_birth_date) AS mother_birth_date
FROM given
WHERE has_dates(given)
