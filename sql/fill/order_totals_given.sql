-- The caller's births by age group and order, typed.
-- @engine duckdb
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    known_year(as_whole(given.year)) AS year,
    as_width(given.age_width, given.age) AS age_width,
    known_age(as_whole(given.age), as_width(given.age_width, given.age)) AS age,
    known_order(as_whole(given.birth_order)) AS birth_order,
    as_number(given.births) AS amount,
    totals_problem(given, tfr__columns, 'order_totals', is_present(given.birth_order)) AS problem
FROM (
    SELECT
        *,
        TRUE AS tfr__all
    FROM query_table(table_or_path($order_totals))
    UNION ALL BY NAME
    SELECT
        NULL AS year,
        NULL AS age,
        NULL AS age_width,
        NULL AS birth_order,
        NULL AS births
    WHERE FALSE
) AS given
