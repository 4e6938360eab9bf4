-- The caller's births by single age, typed. Empty where they were left out.
-- @engine duckdb
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    known_year(as_whole(given.year)) AS year,
    as_width(given.age_width, given.age) AS age_width,
    known_age(as_whole(given.age), as_width(given.age_width, given.age)) AS age,
    known_order(as_whole(given.birth_order)) AS birth_order,
    as_number(given.births) AS amount,
    totals_problem(given, tfr__columns, 'age_totals', TRUE) AS problem
FROM (
    SELECT
        *,
        TRUE AS tfr__all
    FROM query_table(table_or_path($age_totals))
    UNION ALL BY NAME
    SELECT
        NULL AS year,
        NULL AS age,
        NULL AS age_width,
        NULL AS birth_order,
        NULL AS births
    WHERE FALSE
) AS given
