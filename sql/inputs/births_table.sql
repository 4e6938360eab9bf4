-- The caller's births, with an untyped NULL for each column of ours that the table lacks.
--
-- In a WITH step DuckDB 1.4 would make them integers.
-- @engine duckdb
-- @subquery
-- @after no_table
SELECT
    *,
    TRUE AS tfr__all
FROM query_table(table_or_path($births))
UNION ALL BY NAME
SELECT
    NULL AS birth_date,
    NULL AS mother_birth_date,
    NULL AS year,
    NULL AS quarter,
    NULL AS month,
    NULL AS age,
    NULL AS age_width,
    NULL AS birth_order,
    NULL AS births,
    NULL AS rate,
    NULL AS weight,
    NULL AS squared_weights,
    NULL AS exposure,
    NULL AS from_survey,
    NULL AS covers_from,
    NULL AS covers_to
WHERE FALSE
