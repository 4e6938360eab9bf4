-- What is wrong with a row of a table of totals. `has_orders` is whether it has birth_order, if it needs one.
CREATE MACRO totals_problem(given, found_names, table_name, has_orders) AS
table_name || coalesce(
    CASE
        WHEN NOT is_present(given.year) THEN ' has no column year. Rename the column that holds it.'
        WHEN NOT is_present(given.age) THEN ' has no column age. Rename the column that holds it.'
        WHEN NOT is_present(given.births) THEN ' has no column births. It must hold counts, not rates.'
        WHEN NOT has_orders THEN ' has no column birth_order. Give the births by age group and order second.'
        WHEN as_number(given.births) NOT BETWEEN 0 AND 1e300
            THEN ' has negative or infinite births. Correct them, or set them to NULL if they are missing.'
        WHEN as_whole(given.birth_order) < 1 THEN ' has a birth_order of 0 or less, which is probably parity. Add 1.'
    END,
    ' has no column ''' || absent_stratum(found_names) || '''. Each stratum needs its own totals: add it, or leave it out of by.',
    ': ' || coalesce(
        unreadable_number(given.year, 'year'),
        unreadable_age(given.age, 'age'),
        unreadable_order(given.birth_order, 'birth_order'),
        unreadable_number(given.births, 'births')
    )
);

-- A count in a message.
CREATE MACRO count_text(how_many) AS
regexp_replace(CAST(round(how_many, 2) AS VARCHAR), '[.]0$', '');
