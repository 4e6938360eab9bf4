-- The caller's births by age group and order, and those by single age, typed.
-- @engine duckdb
WITH of_orders AS (
    SELECT
        'order_totals' AS source,
        strata_struct() AS strata,
        column_names() AS tfr__columns,
        given.tfr__levels AS levels,
        as_whole(given.year) AS year,
        as_whole(given.age) AS age,
        as_width(given.age_width, given.age) AS age_width,
        as_whole(given.birth_order) AS birth_order,
        coalesce(as_number(given.births), as_number(given.figure)) AS amount,
        totals_guard(given, tfr__columns, 'order_totals', is_present(given.birth_order)) AS error_finding
    FROM order_totals_table AS given
),

of_ages AS (
    SELECT
        'age_totals' AS source,
        strata_struct() AS strata,
        column_names() AS tfr__columns,
        given.tfr__levels AS levels,
        as_whole(given.year) AS year,
        as_whole(given.age) AS age,
        as_width(given.age_width, given.age) AS age_width,
        as_whole(given.birth_order) AS birth_order,
        coalesce(as_number(given.births), as_number(given.figure)) AS amount,
        totals_guard(given, tfr__columns, 'age_totals', TRUE) AS error_finding
    FROM age_totals_table AS given
)

SELECT
    source,
    strata,
    levels,
    year,
    age,
    age_width,
    birth_order,
    amount,
    error_finding
FROM (
    SELECT * FROM of_orders
    UNION ALL
    SELECT * FROM of_ages
) AS either
